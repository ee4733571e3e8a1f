import type { Host } from './record.js';

export const ecmascript: Host = {
  pureCallee:
    /^(Number|String|Boolean|parseInt|parseFloat|isNaN|isFinite|Number\.\w+|Math\.(?!random)\w+|Array\.isArray|(Type|Range|Syntax|Reference)?Error)$/,
  totalCallee: /^(Boolean|Number\.is\w+|Array\.isArray|\w*Error)$/,
  readingCallee:
    /^(JSON\.(parse|stringify)|Object\.(keys|hasOwn|is)|BigInt|Date|RegExp|Date\.\w+|(en|de)codeURI(Component)?)$/,
  stringCall:
    /^(trim(Start|End)?|to(Lower|Upper)Case|startsWith|endsWith|includes|(i|lastI)ndexOf|slice|substring|split|charAt|charCodeAt|at)$/,
  readingCall:
    /^(has|get|join|concat|test|exec|match|replace(All)?|pad(Start|End)|repeat|toFixed|toString|getTime)$/,
  loggerCallee:
    /(^|\.)(console|_?log(ger)?)\.(trace|debug|verbose|log|info|warn|error|fatal)$|^process\.std(out|err)\.write$/i,
  failingCall: /^(abort|assert|cancel|destroy|emit|error|fail|ifError|ok|reject|throw|throwError)$/,
  printingCallee: /^String$/,
  serialisingCall: /^stringify$/,
  inspectingCallee: /^(JSON\.\w+|Object\.(keys|is\w*|hasOwn)|Array\.isArray|String|Boolean)$/,
  forwardingCallee: /^(Object\.(freeze|seal)|Promise\.\w+)$/,
  reflectiveCallee: /^(Object\.\w+|Reflect\.\w+|Proxy)$/,
  patchingCall: /^(assign|defineProperty|defineProperties)$/,
  freezingCall: /^(freeze|seal|preventExtensions|defineProperty|defineProperties)$/,
  errorClass: /^(Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/,
  collectionType: /^(String|(Readonly)?(Map|Set)|(Array|Map|Set|RegExpString)Iterator)$/,
  iteratingCall: /^(forEach|map|flatMap|reduce(Right)?|every|filter|find(Last)?(Index)?|some)$/,
  predicateCall: /^(every|filter|find(Last)?(Index)?|some)$/,
  callingBackCall:
    /^(sort|toSorted|from|groupBy|replace(All)?|parse|stringify|getOrInsertComputed)$/,
  storingCall:
    /^(push|unshift|splice|fill|concat|with|set|add|assign|defineProperty|Map|Set|Proxy)$/,
  consumingCall:
    /^(from(Async|Entries)?|groupBy|(Weak)?(Map|Set)|next|toArray|forEach|reduce|some|every|find)$/,
  producingCall: /^(map|flatMap|reduce(Right)?|fromAsync|of|toArray|then|try|call|apply)$/,
  combiningCall: /^(all|allSettled|any|race|resolve)$/,
  rearrangingCall: /^(flat|reverse|sort|toReversed|toSorted|at|concat|pop|shift|slice)$/,
  denseCall: /^(split|filter|flat|flatMap|keys|values|entries|from|toSorted|toReversed)$/,
  growingCall: /^(fill|push|splice|unshift)$/,
  insertingCall: /^(add|set)$/,
  removingCall: /^(clear|delete|pop|shift)$/,
  passingCall: /^(then|catch|finally)$/,
  rejectingCall: /^reject$/,
  implicitMethod: /^(then|next|return|throw|toString|valueOf|\[Symbol\.\w+\])$/,
  discardingCall: /^forEach$/,
  identifyingCall: /^(has|delete|includes|(i|lastI)ndexOf)$/,
  lifecycleMethod: /^\[Symbol\.(dispose|asyncDispose)\]$/,
  catchingCall: /^allSettled$/,
  asyncLoadingCall: /^import$/,
  detachingCallee: /^(String|Function\.prototype\.toString\.call|serializeJavascript|pool\.exec)$/,
  protocolMethod: /^(then|toJSON|toString|toLocaleString|valueOf)$/,
};

export const web: Host = {
  readingCallee: /^URL$/,
  forwardingCallee: /^structuredClone$/,
  loggingCallee: /^console\.\w+$/,
  printingCallee: /^console\.\w+$/,
  inspectingCallee: /^console\.\w+$/,
  serialisingCall: /^(json|send)$/,
  replyCall: /^(json|Response)$/,
  replyFile: /\/lib\.(dom|webworker)\.d\.ts$|\/node_modules\/undici-types\//,
  listeningCall: /^(addEventListener|subscribe)$/,
  passingCall: /^json$/,
  discardingCall: /^(addEventListener|setInterval|setTimeout)$/,
  listenerMember: /^on[a-z]+$/,
  passiveListener:
    /^on(message|open|close|load(end)?|success|change|input|focus|blur|resize|scroll)$/,
  identifyingCall: /^remove([A-Z]\w*)?$/,
  lifecycleMethod: /^(handleEvent|(connected|disconnected|adopted|attributeChanged)Callback)$/,
  timerCall: /^(addEventListener|setInterval|setTimeout)$/,
  urgentMember:
    /^(preventDefault|stop(Immediate)?Propagation|respondWith|waitUntil|returnValue|currentTarget|composedPath|dataTransfer|clipboardData)$/,
  protocolMethod:
    /^(handleEvent|(connected|disconnected|adopted|attributeChanged|form[A-Z]\w+)Callback)$/,
};

export const nodeJs: Host = {
  platformFile: /\/node_modules\/@types\/node\//,
  printingCallee: /^(util\.)?(inspect|format)$/,
  serialisingCall: /^emit$/,
  listeningCall: /^(on|once|(add|prepend)Listener)$/,
  discardingCall: /^(nextTick|setImmediate)$/,
  identifyingCall:
    /^(off|detach|deregister|un(subscribe|listen|register|bind|watch|observe))([A-Z]\w*)?$/,
  loadingCall: /^(require|_+require|(node|native|cjs|dynamic)Require|__non_webpack_require__)$/,
  loaderFactory: /^create(Require|Jiti)$/,
  fileCall:
    /^((read|write|append|copy|exec)File|exists|l?stat|access|mkdir|rm|unlink|spawn|fork|create(Read|Write)Stream)(Sync)?$/,
  listingCall: /^(readdir|opendir)(Sync)?$/,
  unsetMember: /^(isTTY|isRaw|columns|rows)$/,
  contextCall: /^enterWith$/,
  timerCall: /^(setImmediate|on|once)$/,
  likelyExport: /^(default|main|register)$/,
};
