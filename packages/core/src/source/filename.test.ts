import * as fc from "fast-check";
import { expect, it } from "vitest";
import { cleanFilename, fitFilename, safeExtensionOf } from "./filename.js";

const latin1 = (text) => Buffer.from(text).toString("latin1");

it.each([
  [latin1("résumé.pdf"), "résumé.pdf"],
  [latin1("отчёт 2026.pdf"), "отчёт 2026.pdf"],
  [latin1("公司😀.csv"), "公司😀.csv"],
  [latin1("דוד.txt"), "דוד.txt"],
  [latin1("voilà"), "voilà"],
  [latin1("re\u0301sume\u0301.pdf"), "résumé.pdf"],
  ["re\u0301sume\u0301.pdf", "résumé.pdf"],
  ["C:\\fakepath\\a.png", "a.png"],
  ["../../a.png", "a.png"],
  ["a\r\nb\0.png", "ab.png"],
  ["cat\u202Egpj.exe", "catgpj.exe"],
  ["..", null],
  ["folder/", null],
  [7, null],
])("cleans %j to %j", (given, expected) => expect(cleanFilename(given)).toBe(expected));

it.each(["résumé.pdf", "SÃO PAULO.jpg", "Ã la.txt", "Fuß°.txt", "ÉTÉ».txt", "Größe.doc", "公司.csv"])(
  "leaves %j alone",
  (name) => expect(cleanFilename(name)).toBe(name),
);

it("gives a printable name of at most 255 bytes, with no folder, for any text", () => {
  const property = fc.property(fc.string({ unit: "binary", maxLength: 300 }), (text) => {
    const name = cleanFilename(text) ?? "none";
    expect(name).not.toMatch(/[/\\\p{Cc}\p{Surrogate}]/u);
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(255);
  });
  fc.assert(property, { seed: 1 });
});

it("cuts between characters and keeps the extension", () => {
  expect(fitFilename("😀😀😀.jpg", 13)).toBe("😀😀.jpg");
});

it.each([
  ["A.JPG", "jpg"],
  ["a.tar.gz", "gz"],
  [".env", null],
  ["a.p%hp", null],
  ["a.verylongextension", null],
  ["a.жпг", null],
])("takes the extension of %j for an id as %j", (name, expected) => expect(safeExtensionOf(name)).toBe(expected));
