import { stripped } from "../../contenders/support/account-transforms.js";
import { isBoolean } from "../kinds.js";

const carried = Symbol.for("derive-converter");
const fieldCount = 8;

function isAccount(wire) {
  return (
    typeof wire === "object" &&
    wire !== null &&
    !Array.isArray(wire) &&
    typeof wire.user_id === "number" &&
    typeof wire.first_name === "string" &&
    typeof wire.last_name === "string" &&
    typeof wire.email_address === "string" &&
    isBoolean(wire.is_active) &&
    typeof wire.login_count === "number" &&
    typeof wire.created_at === "string" &&
    isBoolean(wire.is_admin)
  );
}

export function readStripping(wire) {
  return isAccount(wire) ? stripped(wire) : undefined;
}

export function readKeeping(wire) {
  if (!isAccount(wire)) return undefined;
  const account = stripped(wire);
  // All eight fields are there, so counting tells whether anything else is.
  let count = 0;
  for (const key in wire) if (Object.prototype.hasOwnProperty.call(wire, key)) count++;
  if (count > fieldCount) copyUnknownKeys(wire, account);
  return account;
}

function copyUnknownKeys(wire, account) {
  for (const key in wire) {
    if (!Object.prototype.hasOwnProperty.call(wire, key)) continue;
    switch (key) {
      case "user_id":
      case "first_name":
      case "last_name":
      case "email_address":
      case "is_active":
      case "login_count":
      case "created_at":
      case "is_admin":
        break;
      case "userId":
      case "firstName":
      case "lastName":
      case "emailAddress":
      case "isActive":
      case "loginCount":
      case "createdAt":
      case "isAdmin":
        (account[carried] ??= {})[key] = wire[key];
        break;
      case "__proto__":
        Object.defineProperty(account, key, { value: wire[key], enumerable: true, writable: true, configurable: true });
        break;
      default:
        account[key] = wire[key];
    }
  }
}
