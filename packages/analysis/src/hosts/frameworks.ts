import type { Host } from './record.js';

export const react: Host = {
  hookName: /^use[A-Z0-9]/,
  rendererModule: /^p?react\b/,
  serverDirective: /^use server/,
  lifecycleMethod: /^component(Did|Will)[A-Z]\w+$/,
  protocolMethod: /^(component(Did|Will)[A-Z]\w+|getDerivedStateFrom\w+)$/,
};

export const reactNative: Host = {
  detachingDirective: /^worklet$/,
  variantFile: /\.(ios|android|native|web)(?=\.[jt]sx?$)/,
};

export const nextJs: Host = {
  requestType: /^Next(Api)?Request$/,
  replyCall: /^json$/,
  replyFile: /\/node_modules\/next\/dist\/server\/web\//,
  serverDirective: /^use (cache|step|workflow)/,
  protocolMethod: /^getInitialProps$/,
  reservedExport:
    /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|get(ServerSide|Static)(Props|Paths)|generate(Metadata|ImageMetadata|Sitemaps|StaticParams|Viewport))$/,
  likelyExport: /^middleware$/,
  conventionalFile:
    /(^|\/)app\/(.+\/)?(page|layout|route|sitemap|robots|manifest|(apple-)?icon|(opengraph|twitter)-image)\.[cm]?[jt]sx?$/,
  routeFile: /(^|\/)((proxy|middleware|instrumentation(-client)?)\.[jt]s$|pages\/)/,
  routeExport: /^(default|proxy|middleware|register|onRouterTransitionStart|reportWebVitals)$/,
};

export const remix: Host = {
  likelyExport: /^(client)?([lL]oader|[aA]ction)$/,
  routeFile: /(^|\/)(routes\/|(root|entry\.(server|client))\.[jt]sx?$)/,
  routeExport:
    /^(default|(client)?([lL]oader|[aA]ction)|meta|headers|links|shouldRevalidate|handle(Error|DataRequest))$/,
};

export const astro: Host = { reservedExport: /^ALL$/ };

export const vue: Host = {
  propsCall: /^(defineProps|withDefaults)$/,
  discardingCall: /^\$?watch$/,
  lifecycleOption:
    /^(before(Create|Mount|Update|Unmount|Destroy)|created|(un)?mounted|updated|destroyed|(de)?activated|serverPrefetch)$/,
  watchersOption: /^watch$/,
  mixinOption: /^(mixins|extends)$/,
  optionsFile: /\/node_modules\/(vue|@vue\/runtime-core)\//,
  lifecycleCall:
    /^on(Before(Mount|Update|Unmount)|Mounted|Updated|Unmounted|(A|Dea)ctivated|ServerPrefetch)$/,
};

export const svelte: Host = { propsCall: /^\$props$/, lifecycleCall: /^on(Mount|Destroy)$/ };

export const svelteKit: Host = {
  conventionalFile: /(^|\/)(\+[\w.@]+|hooks\.(server|client))\.[cm]?[jt]sx?$/,
  routeFile: /(^|\/)(hooks(\/index)?|params\/[^/]+)\.[jt]s$/,
  routeExport: /^(reroute|match|init|handle\w*)$/,
};

export const angular: Host = {
  protocolMethod: /^ng(On|After|Do)[A-Z]\w+$/,
  lifecycleMethod: /^ng(On|After|Do)[A-Z]\w+$/,
};

export const nestJs: Host = {
  protocolMethod: /^(on|before)(Module|Application)[A-Z]\w+$/,
  lifecycleMethod: /^(on|before)(Module|Application)[A-Z]\w+$/,
  routeDecorator:
    /^(Get|Post|Put|Patch|Delete|Head|Options|All|Query|Mutation|ResolveField|MessagePattern|SubscribeMessage)$/,
  registeringDecorator: /^(Injectable|Controller|Resolver)$/,
  registeringCall:
    /^(Module|Inject|Use[A-Z]\w+s|forwardRef|createTestingModule|use(Value|Class|Factory)|forRoot(Async)?|forFeature)$/,
  tokenOption: /^provide$/,
  providingCall: /^use(Value|Class|Existing|Factory)$/,
  automockingCall: /^useMocker$/,
  containerFile: /\/node_modules\/@nestjs\//,
  injectedMethod:
    /^(canActivate|transform|intercept|use|catch|validate|configure|handle(Connection|Disconnect|Request)|afterInit|(de)?serializeUser|create\w+Options)$/,
};

/** InversifyJS, TSyringe and TypeDI. */
export const containers: Host = {
  registeringDecorator: /^(injectable|singleton|Service)$/,
  resolvingCall: /^((get|resolve)(All)?(Async)?|registerSingleton)$/,
  disposingMethod: /^(dispose|destroy)$/,
  resolverFile: /\/node_modules\/(inversify|@inversifyjs|tsyringe|typedi)\//,
};

export const express: Host = {
  serialisingCall: /^(json|jsonp|send)$/,
  routingCall: /^(get|post|put|patch|delete|head|options|all|use)$/,
  listeningCall: /^use$/,
  passingCall: /^next$/,
  nextCall: /^next$/,
  nextType: /^NextFunction$/,
  inputMember: /^(body|query)$/,
  requestType: /^Request$/,
  replyCall: /^(status|sendStatus|json|send|end|next)$/,
  replyFile: /\/node_modules\/@types\/express(-serve-static-core)?\//,
};

/** Fastify, Koa, Hono and Node's own. */
export const servers: Host = {
  listeningCall: /^addHook$/,
  thenableReplyType: /^FastifyReply$/,
  requestType: /^(FastifyRequest|(Parameterized|Router)?Context|IncomingMessage)$/,
  replyCall: /^(code|status|send|json|text)$/,
  replyFile: /\/node_modules\/(fastify\/types\/reply|hono\/dist\/types\/context)\./,
};

/** AWS Lambda, Cloudflare and their kin. */
export const serverless: Host = {
  reservedExport: /^(onRequest\w*|(lambdaH|h)andler)$/,
  likelyExport: /^\w+Handler$/,
};

/** Database drivers, and the runners of their migrations. */
export const databases: Host = {
  transactionCall: /^(\$?transaction(al)?|(with|run|in|runIn|execute)Transaction|tx|begin)$/,
  rollbackCall: /^(rollback|abort)/i,
  protocolMethod: /^toPostgres$/,
  likelyExport: /^(up|down|seed)$/,
};

/** log4js, winston, debug and their kin. */
export const loggers: Host = { labellingCall: /^((get|create)Logger|Logger|debug)$/ };

export const yarn: Host = {
  managerFile: /\/(\.yarn\/(releases|plugins|sdks)\/|\.pnp\.[\w.]+$)/,
};

/** Bundlers, Storybook, Gatsby, gulp, editors' extensions, and any tool with a config file. */
export const tools: Host = {
  aliasTable: /^(alias|addAliases)$/,
  globbingCall: /^(glob|context)$/,
  variantFile: /\.browser(?=\.[jt]sx?$)/,
  likelyExport: /^(de)?activate$/,
  conventionalFile: /(^|\/)([\w.-]+\.(config|stories)|gatsby-\w+|gulpfile)\.[cm]?[jt]sx?$/,
};
