import { ConfigurationError } from "@holdfast/core";
import { expect, it } from "vitest";
import { addressGuard, isPublicAddress } from "./address-guard.js";
import { parseTarget } from "./target.js";

// These are pure functions: nothing here opens a connection.

it.each([
  "0.0.0.0",
  "0.1.2.3",
  "10.0.0.1",
  "100.64.0.1",
  "127.0.0.1",
  "127.255.0.9",
  "168.63.129.16",
  "169.254.169.254",
  "172.16.0.1",
  "172.31.255.255",
  "192.0.0.192",
  "192.168.1.1",
  "198.18.0.1",
  "224.0.0.1",
  "240.0.0.1",
  "255.255.255.255",
  "::",
  "::1",
  "::7f00:1",
  "::8.8.8.8",
  "::ffff:127.0.0.1",
  "::ffff:a9fe:a9fe",
  "64:ff9b::10.0.0.1",
  "64:ff9b:1::1",
  "2002:7f00:1::",
  "2001::1",
  "2001:db8::1",
  "fc00::1",
  "fd00:ec2::254",
  "fe80::1%eth0",
  "fec0::1",
  "ff02::1",
  "localhost",
  "010.0.0.1",
  "",
])("does not take %j for public", (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

it.each(["8.8.8.8", "172.32.0.1", "100.128.0.1", "::ffff:8.8.8.8", "64:ff9b::808:808", "2606:4700::1111"])(
  "takes %s for public",
  (address) => {
    expect(isPublicAddress(address)).toBe(true);
  },
);

it.each(["2130706433", "0x7f.1", "0177.0.0.1", "127.1", "①②⑦.0.0.1", "a@127.0.0.1", "127.0.0.1\\@example.com"])(
  "sees through the host %s",
  (host) => {
    expect(parseTarget(`http://${host}/`)?.url.hostname).toBe("127.0.0.1");
  },
);

it("allows just the listed addresses beside the public ones", () => {
  const isAllowed = addressGuard(["10.1.0.0/16", "::1"]);
  const addresses = ["10.1.2.3", "::ffff:10.1.2.3", "::1", "8.8.8.8", "10.2.0.1", "127.0.0.1"];
  expect(addresses.filter(isAllowed)).toEqual(addresses.slice(0, 4));
});

it.each(["localhost", "10.0.0.0/33", "10/8"])("refuses the range %s", (range) => {
  expect(() => addressGuard([range])).toThrow(ConfigurationError);
});
