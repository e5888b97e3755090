import { createHmac, randomBytes, scrypt } from "node:crypto";

/** Gives a new salt and the password's hash under that salt, as `salt:hash`. */
export function hashPassword(password: string, pepper: string = ""): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  const peppered = createHmac("sha256", pepper).update(password).digest();
  return new Promise((resolve, reject) => {
    scrypt(peppered, salt, 32, (error, hash) => (error ? reject(error) : resolve(`${salt}:${hash.toString("hex")}`)));
  });
}
