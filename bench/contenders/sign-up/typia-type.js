const whole = (least, most) =>
  `number & typia.tags.Type<"int32"> & typia.tags.Minimum<${least}> & typia.tags.Maximum<${most}>`;

/** `hasLength` of parts.js as a tag, since typia's own lengths are not in code points. */
function text(least, most) {
  const isClear = `$input.length >= ${2 * least} && $input.length <= ${most}`;
  const validate = `((${isClear}) || ([...$input].length >= ${least} && [...$input].length <= ${most}))`;
  return `string & typia.tags.TagBase<{ kind: "length"; target: "string"; value: ${most}; validate: "${validate}" }>`;
}

export const formType = `{
  name: ${text(2, 50)};
  email: string & typia.tags.MaxLength<254> & typia.tags.Format<"email">;
  password: ${text(8, 72)};
  age: ${whole(13, 120)};
  seats?: ${whole(1, 100)};
  plan?: "free" | "team" | "business";
  newsletter?: boolean;
}`;
