import { isRecord } from "../kinds.js";

const maxIssues = 100;
const maxShown = 40;
const statuses = `"open" | "paid" | "shipped"`;

/** Collects every issue of an order, as `decode` does, and gives the first. */
export function explainOrder(wire) {
  const issues = [];
  if (isRecord(wire)) explainFields(wire, issues);
  else issues.push(issue([], "the top", "an object", wire));
  return issues[0];
}

function explainFields({ id, status, customer, lines }, issues) {
  if (typeof id !== "number") issues.push(issue(["id"], "id", "a number", id));
  if (status !== "open" && status !== "paid" && status !== "shipped") {
    issues.push(issue(["status"], "status", statuses, status));
  }
  if (isRecord(customer)) explainCustomer(customer, issues);
  else issues.push(issue(["customer"], "customer", "an object", customer));
  if (Array.isArray(lines)) explainLines(lines, issues);
  else issues.push(issue(["lines"], "lines", "an array", lines));
}

function explainCustomer({ name, verified }, issues) {
  if (typeof name !== "string") issues.push(issue(["customer", "name"], "customer.name", "a string", name));
  if (typeof verified !== "boolean") {
    issues.push(issue(["customer", "verified"], "customer.verified", "a boolean", verified));
  }
}

function explainLines(lines, issues) {
  for (let index = 0; index < lines.length && issues.length < maxIssues; index++) {
    const line = lines[index];
    if (!isRecord(line)) {
      issues.push(issue(["lines", index], `lines[${index}]`, "an object", line));
      continue;
    }
    if (typeof line.sku !== "string") issues.push(lineIssue(index, "sku", "a string", line.sku));
    if (typeof line.quantity !== "number") issues.push(lineIssue(index, "quantity", "a number", line.quantity));
    if (typeof line.cents !== "number") issues.push(lineIssue(index, "cents", "a number", line.cents));
  }
}

function lineIssue(index, key, expected, value) {
  return issue(["lines", index, key], `lines[${index}].${key}`, expected, value);
}

function issue(path, place, expected, value) {
  const received = render(value);
  return { path, expected, received, message: `Expected ${expected} at ${place}, received ${received}` };
}

function render(value) {
  if (typeof value === "string") return JSON.stringify(value.slice(0, maxShown));
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}
