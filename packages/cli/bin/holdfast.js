#!/usr/bin/env node
// Committed, not built, so that a package manager can link it before `dist` exists.
import "../dist/main.js";
