import { createHash, createPublicKey, type JsonWebKey, type KeyObject, verify } from "node:crypto";
import type { PublicKey } from "../connection.js";
import { unpackStrings } from "./wire.js";

/** A client's key, ready to check signatures. ssh2 cannot read those of FIDO security keys, so Node checks them all. */
export interface ClientKey {
  readonly description: PublicKey;
  readonly object: KeyObject;
  /** Null where the scheme has its own, and undefined for RSA, whose client chooses. */
  readonly hash: string | null | undefined;
  /** What a security key was enrolled for. Other keys have none. */
  readonly application?: Buffer;
}

/** What a security key must say of its user. */
export interface Presence {
  readonly touch: boolean;
  readonly verified: boolean;
}

/** The same bounds as OpenSSH's. */
const RSA_BITS = { least: 1024, most: 16384 };
const CURVE_HASHES: Record<string, string> = { 256: "sha256", 384: "sha384", 521: "sha512" };
const ED25519 = /^(ssh-ed25519|sk-ssh-ed25519@openssh\.com)$/;
const ECDSA = /^(?:ecdsa-sha2-nistp(256|384|521)|sk-ecdsa-sha2-nistp(256)@openssh\.com)$/;

const sha256 = (bytes: Uint8Array): Buffer => createHash("sha256").update(bytes).digest();
const base64url = (bytes: Buffer): string => bytes.toString("base64url");

export const fingerprintOf = (blob: Buffer): string => `SHA256:${sha256(blob).toString("base64").replace(/=+$/, "")}`;

function readMaterial(type: string, fields: Buffer[]): { jwk: JsonWebKey; hash: ClientKey["hash"] } {
  const [first = Buffer.alloc(0), second = Buffer.alloc(0)] = fields;
  const bits = ECDSA.exec(type)?.slice(1).find(Boolean);
  if (ED25519.test(type)) {
    if (fields.length === 1) return { jwk: { kty: "OKP", crv: "Ed25519", x: base64url(first) }, hash: null };
  } else if (bits) {
    // An uncompressed point: 4, then x and y.
    const middle = (second.length + 1) / 2;
    const [x, y] = [base64url(second.subarray(1, middle)), base64url(second.subarray(middle))];
    const sound = fields.length === 2 && first.toString() === `nistp${bits}` && second[0] === 4;
    if (sound) return { jwk: { kty: "EC", crv: `P-${bits}`, x, y }, hash: CURVE_HASHES[bits] };
  } else if (type === "ssh-rsa") {
    if (fields.length === 2) return { jwk: { kty: "RSA", e: base64url(first), n: base64url(second) }, hash: undefined };
  } else throw new Error(`keys of type ${type} are not supported`);
  throw new Error("the key is cut short or damaged");
}

/** Reads a key in SSH's wire format, or throws with the reason why it cannot be used. */
export function readClientKey(blob: Buffer): ClientKey {
  const [name, ...fields] = unpackStrings(blob);
  const type = name?.toString("latin1") ?? "";
  const application = type.startsWith("sk-") ? fields.pop() : undefined;
  const { jwk, hash } = readMaterial(type, fields);
  const object = createPublicKey({ key: jwk, format: "jwk" });
  const { modulusLength: bits = RSA_BITS.least, publicExponent = 3n } = object.asymmetricKeyDetails ?? {};
  if (bits < RSA_BITS.least || bits > RSA_BITS.most) {
    throw new Error(`an RSA key must have ${RSA_BITS.least} to ${RSA_BITS.most} bits, not ${bits}`);
  }
  if (publicExponent < 3n) throw new Error("anybody can sign for an RSA key with this exponent");
  const description = { type, fingerprint: fingerprintOf(blob), text: `${type} ${blob.toString("base64")}` };
  return { description, object, hash, application };
}

/** A security key signs a digest of the data with its flags and counter, and those five bytes follow the signature. */
function verifySecurityKey(key: ClientKey, data: Buffer, signature: Buffer, presence: Presence): boolean {
  const [inner, trailer] = [signature.subarray(0, -5), signature.subarray(-5)];
  const needed = (presence.touch ? 1 : 0) | (presence.verified ? 4 : 0);
  if ((trailer.readUInt8(0) & needed) !== needed) return false;
  const signed = Buffer.concat([sha256(key.application as Buffer), trailer, sha256(data)]);
  if (!key.hash) return verify(null, signed, key.object, inner);
  const fixed = unpackStrings(inner).map((integer) => Buffer.concat([Buffer.alloc(32), integer]).subarray(-32));
  return verify(key.hash, signed, { key: key.object, dsaEncoding: "ieee-p1363" }, Buffer.concat(fixed));
}

/** `signature` is as ssh2 hands it over: without its name, and in DER for plain ECDSA. */
export function verifySignature(
  key: ClientKey,
  { blob, signature, hashAlgo }: { blob?: Buffer; signature?: Buffer; hashAlgo?: string },
  presence: Presence,
): boolean {
  if (!blob || !signature) return false;
  try {
    if (key.application) return verifySecurityKey(key, blob, signature, presence);
    if (key.hash !== undefined) return verify(key.hash, blob, key.object, signature);
    // Some clients leave out the leading zeros of an RSA signature.
    const length = Math.ceil((key.object.asymmetricKeyDetails?.modulusLength ?? 0) / 8);
    const padded = Buffer.concat([Buffer.alloc(length - signature.length), signature]);
    return hashAlgo !== undefined && verify(hashAlgo, blob, key.object, padded);
  } catch {
    return false;
  }
}
