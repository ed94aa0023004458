import { BlockList, isIP, SocketAddress } from "node:net";

const familyOf = (address: string): "ipv4" | "ipv6" => (isIP(address) === 6 ? "ipv6" : "ipv4");

/** One spelling for each address. A socket that listens on both families reports IPv4 clients as `::ffff:a.b.c.d`. */
export function canonicalAddress(address: string): string {
  if (isIP(address) !== 6) return address;
  return new SocketAddress({ address, family: "ipv6" }).address.replace(/^::ffff:(?=.*\.)/, "");
}

/** What the limits on an address count by. One IPv6 subscriber has a whole /64. */
export function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  const [head = [], tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  return [...head, ...Array(8 - head.length - tail.length).fill("0"), ...tail].slice(0, 4).join(":");
}

/** The test for an address or a CIDR range, or undefined if the text is neither. */
export function parseRange(range: string): ((address: string) => boolean) | undefined {
  const [, base = "", bits] = /^([^/]*)(?:\/(\d+))?$/.exec(range) ?? [];
  const width = isIP(base) === 6 ? 128 : 32;
  if (!isIP(base) || Number(bits) > width) return undefined;
  const list = new BlockList();
  list.addSubnet(base, Number(bits ?? width), familyOf(base));
  return (address) => list.check(address, familyOf(address));
}

/** Whom an option such as `proxyProtocol` believes: nobody, everybody or a list. */
export function parseProxies(value: unknown, option: string): ((address: string) => boolean) | undefined {
  if (value === undefined || value === false) return undefined;
  if (value === true) return () => true;
  if (!Array.isArray(value)) throw new TypeError(`${option} must be true, false or a list of addresses.`);
  const tests = value.map((range) => {
    const test = parseRange(String(range));
    if (!test)
      throw new TypeError(`${option} has "${range}", which is not an IP address or a range such as 10.0.0.0/8.`);
    return test;
  });
  return (address) => tests.some((test) => test(address));
}
