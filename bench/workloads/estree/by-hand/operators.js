const arithmetic = ["+", "-", "*", "/", "%", "**", "<<", ">>", ">>>", "|", "^", "&"];
const comparisons = ["==", "!=", "===", "!==", "<", "<=", ">", ">=", "in", "instanceof"];

export const unaryOperators = new Set(["-", "+", "!", "~", "typeof", "void", "delete"]);
export const binaryOperators = new Set([...arithmetic, ...comparisons]);
export const assignmentOperators = new Set(["", ...arithmetic, "||", "&&", "??"].map((operator) => `${operator}=`));
