// What a user adds to a peer that lacks it, or whose own rule differs from the form's.

export const plans = ["free", "team", "business"];

export const address = /^[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*@[A-Za-z\d]+(?:(?:\.|-+)[A-Za-z\d]+)*$/;

export function isAddress(text) {
  return address.test(text);
}

/** In code points, which are counted only near a bound. */
export function hasLength(text, least, most) {
  if (text.length >= 2 * least && text.length <= most) return true;
  const { length } = [...text];
  return length >= least && length <= most;
}

export function withDefaults({ name, email, password, age, seats = 1, plan = "free", newsletter = false }) {
  return { name, email, password, age, seats, plan, newsletter };
}
