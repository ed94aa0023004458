import fc from "fast-check";
import { expect, test } from "vitest";
import { parseProxyHeader } from "../../src/serve/proxy-protocol.js";
import { closeOf, scripted, shellOf, socketTo, sshPiped, sshServer } from "./support.js";

const v1 = (rest) => Buffer.from(`PROXY ${rest}\r\n`);
const v2 = (hex) => Buffer.from(`0d0a0d0a000d0a515549540a${hex.replaceAll(" ", "")}`, "hex");
const V6 = "20010db8000000000000000000000001";

const VALID = [
  [v1("TCP4 192.0.2.1 192.0.2.2 56324 443"), "192.0.2.1"],
  [v1("TCP6 2001:DB8:0::1 ::1 0 65535"), "2001:db8::1"],
  [v1("TCP6 ::ffff:192.0.2.1 ::1 1 1"), "192.0.2.1"],
  [v1("UNKNOWN"), undefined],
  [v1("UNKNOWN anything at all"), undefined],
  [v2("21 11 000c c0000201 c0000202 0001 0002"), "192.0.2.1"],
  [v2("21 11 0010 c0000201 c0000202 0001 0002 04 0001 00"), "192.0.2.1"],
  [v2(`21 21 0024 ${V6} ${V6} 0001 0002`), "2001:db8::1"],
  [v2("20 00 0000"), undefined],
  [v2("20 11 000c c0000201 c0000202 0001 0002"), undefined],
  [v2("21 00 0000"), undefined],
];

test.each(VALID)("header %# is read only once it is whole, and no further than its end", (header, address) => {
  for (let cut = 0; cut < header.length; cut++) expect(parseProxyHeader(header.subarray(0, cut))).toBe("incomplete");
  expect(parseProxyHeader(Buffer.concat([header, Buffer.from("SSH-2.0\r\n")]))).toEqual({
    length: header.length,
    address,
  });
});

test.each([
  Buffer.from("SSH-2.0-x\r\n"),
  Buffer.from(`PROXY ${"x".repeat(101)}`),
  v1("TCP4 192.0.2.01 192.0.2.2 1 1"),
  v1("TCP4 ::1 ::1 1 1"),
  v1("TCP4 192.0.2.1 192.0.2.2 65536 1"),
  v1("TCP4 192.0.2.1 192.0.2.2 1"),
  v1("UDP4 192.0.2.1 192.0.2.2 1 1"),
  v2("11 11 0000"),
  v2("22 11 0000"),
  v2("21 41 0000"),
  v2("21 11 0004 c0000201"),
])("bad header %# is invalid", (header) => expect(parseProxyHeader(header)).toBe("invalid"));

test("a damaged header never throws, and never claims more bytes than came", () => {
  fc.assert(
    fc.property(fc.constantFrom(...VALID), fc.nat(), fc.nat(255), ([header], at, byte) => {
      const damaged = Buffer.from(header);
      damaged[at % header.length] = byte;
      const result = parseProxyHeader(damaged);
      return typeof result === "string" || result.length <= header.length;
    }),
    { seed: 5, numRuns: 3000 },
  );
});

async function through(server, header) {
  const sock = await socketTo(server);
  sock.write(header);
  return shellOf(await scripted(server, { sock }));
}

test("the app and the limits see the address in the header", async () => {
  const server = await sshServer({ proxyProtocol: ["127.0.0.1"], limits: { connectionsPerAddress: 1 } });
  await (await through(server, VALID[0][0])).shows("from 192.0.2.1 ");
  await (await through(server, VALID[7][0])).shows("from 2001:db8::1 ");
  await (await through(server, VALID[5][0])).shows("Too many connections from your address.");
  await (await through(server, VALID[8][0])).shows("from 127.0.0.1 ");
});

test("a header is required when asked for, only from the proxies listed, and never believed otherwise", async () => {
  const server = await sshServer({ proxyProtocol: ["127.0.0.0/31"] });
  expect(await sshPiped(server)).toMatchObject({ status: 255 });
  await server.logged("no valid PROXY protocol header");
  await closeOf((await socketTo(server, { localAddress: "127.0.0.2" })).end(VALID[0][0]));
  await server.logged("127.0.0.2: it is not one of the proxies");

  const direct = await sshServer();
  await expect(through(direct, VALID[0][0])).rejects.toThrow();
  expect(direct.counters().served).toBe(0);
});
