/** Functions that change nothing, and cannot throw when their arguments are primitive. */
export const PURE_FUNCTION =
  /^(Number|String|Boolean|parseInt|parseFloat|isNaN|isFinite|Number\.\w+|Math\.(?!random)\w+|Array\.isArray|(Type|Range|Syntax|Reference)?Error)$/;

/** Of those, the ones that do not look inside any argument. */
export const TAKES_ANYTHING = /^(Boolean|Number\.is\w+|Array\.isArray|\w*Error)$/;

/** Functions that change nothing, but may throw. */
export const READING_FUNCTION =
  /^(JSON\.(parse|stringify)|Object\.(keys|hasOwn|is)|BigInt|Date|URL|RegExp|Date\.\w+|(en|de)codeURI(Component)?)$/;

/** Methods of a string that cannot throw. */
export const STRING_METHOD =
  /^(trim(Start|End)?|to(Lower|Upper)Case|startsWith|endsWith|includes|(i|lastI)ndexOf|slice|substring|split|charAt|charCodeAt|at)$/;

/** Methods of built-in types that change nothing when they are given no callback. */
export const READING_METHOD =
  /^(has|get|join|concat|test|exec|match|replace(All)?|pad(Start|End)|repeat|toFixed|toString|getTime)$/;
