import { isIP } from "node:net";
import { inspect } from "node:util";
import { ConfigurationError } from "@holdfast/core";
import ipaddr from "ipaddr.js";

type Address = ipaddr.IPv4 | ipaddr.IPv6;
type Range = [Address, number];

const GLOBAL_IPV6 = ipaddr.parseCIDR("2000::/3");
const NAT64 = ipaddr.parseCIDR("64:ff9b::/96");
// Azure serves its virtual machines' configuration from an address in public space.
const AZURE_HOST = "168.63.129.16";

/** Whether an IP address is on the public internet. Private, loopback, link-local and reserved ones are not. */
export function isPublicAddress(address: string): boolean {
  const parsed = parseAddress(address);
  if (parsed?.range() !== "unicast") return false;
  return parsed.kind() === "ipv4" ? parsed.toString() !== AZURE_HOST : contains(GLOBAL_IPV6, parsed);
}

/** Tests an address against the `allowAddresses` option. */
export function addressGuard(allowed: readonly string[]): (address: string) => boolean {
  const ranges = allowed.map(parseRange);
  return (address) => {
    const parsed = parseAddress(address);
    return isPublicAddress(address) || (parsed !== null && ranges.some((range) => contains(range, parsed)));
  };
}

// An IPv6 address that stands for an IPv4 one is judged as that one. An IPv6-only network reaches all IPv4 by NAT64.
function parseAddress(address: string): Address | null {
  if (isIP(address) === 0 || !ipaddr.isValid(address)) return null;
  // ipaddr.js reads the obsolete "::1.2.3.4" as if it were "::ffff:1.2.3.4", which it is not.
  if (/^::\d+\./.test(address)) return null;
  const parsed = ipaddr.process(address);
  return contains(NAT64, parsed) ? ipaddr.fromByteArray(parsed.toByteArray().slice(12)) : parsed;
}

function parseRange(range: string): Range {
  const [address = "", bits] = String(range).split("/");
  const cidr = bits === undefined ? `${address}/${isIP(address) === 4 ? 32 : 128}` : range;
  if (isIP(address) !== 0 && ipaddr.isValidCIDR(cidr)) return ipaddr.parseCIDR(cidr);
  throw new ConfigurationError(
    `\`allowAddresses\` takes IP addresses and ranges such as "10.0.0.0/8", not ${inspect(range)}.`,
  );
}

function contains(range: Range, address: Address): boolean {
  return range[0].kind() === address.kind() && address.match(range);
}
