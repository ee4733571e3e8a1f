/**
 * All that we know of one host: the language, a platform, a test runner or a framework. A host is
 * known by names, since its types may be missing. So a namesake matches too: each user either asks
 * for the declaration as well, or errs towards leaving the code alone.
 *
 * A `…Call` is the last name of what is called, and a `…Callee` its whole text.
 */
export interface Host {
  /** Changes nothing, and cannot throw when its arguments are primitive. */
  readonly pureCallee?: RegExp;
  /** Of those, one that looks inside no argument. */
  readonly totalCallee?: RegExp;
  /** Changes nothing, but may throw. */
  readonly readingCallee?: RegExp;
  /** A method of a string that cannot throw. */
  readonly stringCall?: RegExp;
  /** A method that changes nothing when it is given no callback. */
  readonly readingCall?: RegExp;
  /** Writes to a log, and is taken not to throw. */
  readonly loggingCallee?: RegExp;
  /** A method of what is named like a logger. */
  readonly loggerCallee?: RegExp;
  /** Takes an error, and throws it or has other code throw it. */
  readonly failingCall?: RegExp;
  /** Turns its argument into text for people. */
  readonly printingCallee?: RegExp;
  /** Serialises its argument. */
  readonly serialisingCall?: RegExp;
  /** Takes anything, keeps nothing, and calls no method by a name of the user's. */
  readonly inspectingCallee?: RegExp;
  /** Gives its argument back under the same type, and calls no method by a name of the user's. */
  readonly forwardingCallee?: RegExp;
  /** Reads or replaces the members of its argument by computed names. */
  readonly reflectiveCallee?: RegExp;
  /** Replaces a member of its first argument. */
  readonly patchingCall?: RegExp;
  /** Makes an object refuse some assignments. */
  readonly freezingCall?: RegExp;
  readonly errorClass?: RegExp;
  /** Declares the globals and modules of a platform whose typings come as a package. */
  readonly platformFile?: RegExp;
  /** A type whose iterator runs no code of the user's. Arrays are known by the checker. */
  readonly collectionType?: RegExp;

  /** Calls back for each element before it returns. */
  readonly iteratingCall?: RegExp;
  /** Of those, one that only tests what the callback gives. */
  readonly predicateCall?: RegExp;
  /** Any other built-in that has run its callback by the time it returns. */
  readonly callingBackCall?: RegExp;
  /** Keeps its argument, for the user's code to take out again. */
  readonly storingCall?: RegExp;
  /** Runs through the iterable that it is given, or that it is called on. */
  readonly consumingCall?: RegExp;
  /** Its value comes from a callback, or from its arguments, and is stored nowhere else. */
  readonly producingCall?: RegExp;
  /** Makes one promise of those that it is given. */
  readonly combiningCall?: RegExp;
  /** Gives elements of its receiver, without looking at them. */
  readonly rearrangingCall?: RegExp;
  /** Gives a new array with no holes. */
  readonly denseCall?: RegExp;
  /** Puts new elements into its receiver. */
  readonly growingCall?: RegExp;
  /** Puts its last argument into a Map or a Set. */
  readonly insertingCall?: RegExp;
  /** Takes elements out of its receiver. */
  readonly removingCall?: RegExp;
  /** Adds a listener, a middleware or a hook to its receiver. */
  readonly listeningCall?: RegExp;
  /** Is done with its arguments once it has run them, sent them or handed them on. */
  readonly passingCall?: RegExp;
  /** Makes a promise, or a mock's, reject with its argument. */
  readonly rejectingCall?: RegExp;
  /** Throws away what its callback returns, whatever its typings accept. */
  readonly discardingCall?: RegExp;
  /** A framework's function that runs a callback at a point in a component's life, and takes no value from it. */
  readonly lifecycleCall?: RegExp;
  /** A property of the platform's that holds a listener, whose return type says `any`. */
  readonly listenerMember?: RegExp;
  /** One whose event cannot be cancelled. To any other, a listener's `false` means `preventDefault()`. */
  readonly passiveListener?: RegExp;
  /** Among a component's options: such a callback, a table of them, and more options. They are declared in an `optionsFile`. */
  readonly lifecycleOption?: RegExp;
  readonly watchersOption?: RegExp;
  readonly mixinOption?: RegExp;
  readonly optionsFile?: RegExp;
  /** Only looks for the function that it is given, and never calls it. */
  readonly identifyingCall?: RegExp;
  /** Commits unless its callback throws or rejects. */
  readonly transactionCall?: RegExp;
  /** Ends a transaction without a commit. */
  readonly rollbackCall?: RegExp;
  /** Gives what a component's parent passed to it. */
  readonly propsCall?: RegExp;
  /** Hands what its first argument throws, or rejects with, to the user's code. */
  readonly catchingCall?: RegExp;

  /** Gives the module that its first argument names, or a promise of it. */
  readonly loadingCall?: RegExp;
  readonly asyncLoadingCall?: RegExp;
  /** Replaces that module, or stops replacing it. */
  readonly moduleMockCall?: RegExp;
  readonly moduleUnmockCall?: RegExp;
  /** Replaces that module with what its second argument returns. */
  readonly factoryMockCall?: RegExp;
  /** Makes a function that loads modules. */
  readonly loaderFactory?: RegExp;
  /** Reads, writes or runs the file at a path, and loads no module from it. */
  readonly fileCall?: RegExp;
  /** Makes a logger, which is often labelled with the path of its file. */
  readonly labellingCall?: RegExp;
  /** A package manager's own code, which a repository may keep, and which calls none of the project's. */
  readonly managerFile?: RegExp;
  /** Has a test's container mock every class that it was not given. */
  readonly automockingCall?: RegExp;
  /** The option or the call that takes a table of import aliases. */
  readonly aliasTable?: RegExp;
  /** Lists the files of a folder. */
  readonly listingCall?: RegExp;
  /** Loads each module that a pattern matches. */
  readonly globbingCall?: RegExp;

  readonly testFile?: RegExp;
  readonly testFolder?: RegExp;
  /** Its first argument is a title. */
  readonly titledCallee?: RegExp;
  /** It runs its callback around tests. */
  readonly hookCallee?: RegExp;
  /** Of those two: one that only groups tests, and the hooks that run before them all, before each, and after. */
  readonly suiteCallee?: RegExp;
  readonly beforeAllCallee?: RegExp;
  readonly beforeEachCallee?: RegExp;
  readonly afterCallee?: RegExp;
  /** Takes an object and the name of a member. */
  readonly spyCall?: RegExp;
  /** Replaces one member of an object, or all of an object or a type, with doubles. */
  readonly doublingCall?: RegExp;
  /** Makes a test double, or says what one gives. */
  readonly mockingCall?: RegExp;
  readonly mockingCallee?: RegExp;
  /** Makes a mock function, or gives the one that its argument stands for. */
  readonly mockFactoryCall?: RegExp;
  readonly mockLookUpCall?: RegExp;
  /** Tells a mock what to return, what to run, or what to fail with. */
  readonly mockValueCall?: RegExp;
  readonly mockBodyCall?: RegExp;
  readonly mockFailureCall?: RegExp;
  /** A method of a mock whose effect is followed: it sets what the mock gives, or leaves that as it is. */
  readonly mockSettingCall?: RegExp;
  readonly mockKeepingCall?: RegExp;
  /** Makes a mock that gives `undefined` until it is told otherwise. */
  readonly blankMockCallee?: RegExp;
  /** Makes all mocks, or one, forget what they were told. It is also looked for in a file's text. */
  readonly resetCall?: RegExp;
  /** Of those, one that is for a single mock. */
  readonly singleResetCall?: RegExp;
  /** Puts back what all spies replaced, and in some runners resets all mocks too. */
  readonly restoreAllCall?: RegExp;
  /** Puts back the member that one spy replaced. */
  readonly restoringCall?: RegExp;
  /** The text in a config or a script that has mocks reset between all tests, and that has them restored. */
  readonly resetOption?: RegExp;
  readonly restoreOption?: RegExp;
  /** The `name@version` of a runner in which restoring all mocks touches only spies. */
  readonly spyRestoringRunner?: RegExp;
  /** Any part of an assertion, its matchers and their arguments included. */
  readonly expectingCallee?: RegExp;
  /** Takes a function in order to assert on it or to mock it. */
  readonly subjectCall?: RegExp;
  /** Matchers: of deep equality, of a snapshot, of a class, and of a throw or a rejection. */
  readonly equalityCall?: RegExp;
  readonly snapshotCall?: RegExp;
  readonly instanceCall?: RegExp;
  readonly throwMatcher?: RegExp;

  /** Sends its callback away as text, or hoists it above the imports. */
  readonly detachingCall?: RegExp;
  readonly detachingCallee?: RegExp;
  readonly detachingDirective?: RegExp;
  /** What a function under this directive returns is serialised. */
  readonly serverDirective?: RegExp;
  /** A function that must be called directly in a component or in another of its kind. */
  readonly hookName?: RegExp;
  /** A package whose importers may declare components. */
  readonly rendererModule?: RegExp;

  /** Makes a method answer requests or messages. */
  readonly routeDecorator?: RegExp;
  /** Gives a router a handler. */
  readonly routingCall?: RegExp;
  /** The type of what a server gives the handler of a route first. */
  readonly requestType?: RegExp;
  /** Answers a request, or hands it on, and is taken not to throw. It is declared in a `replyFile`. */
  readonly replyCall?: RegExp;
  readonly replyFile?: RegExp;
  /** The type of a reply that can be awaited, and yet is no promise. */
  readonly thenableReplyType?: RegExp;
  /** Hands a request on to the next handler, and the type of that function. */
  readonly nextCall?: RegExp;
  readonly nextType?: RegExp;
  /** A member of a request that holds what the client sent, whatever its type claims. */
  readonly inputMember?: RegExp;

  /** A class decorator that does no more than tell a container about the class. */
  readonly registeringDecorator?: RegExp;
  /** Takes classes, or providers of them, for a container. It is declared in a `containerFile`. */
  readonly registeringCall?: RegExp;
  readonly containerFile?: RegExp;
  /** Asks a container for an instance of the class that it is given. It is declared in a `resolverFile`. */
  readonly resolvingCall?: RegExp;
  readonly resolverFile?: RegExp;
  /** The option that names what a container is asked for, and the option or call that says what to hand out. */
  readonly tokenOption?: RegExp;
  readonly providingCall?: RegExp;
  /** A member that the host looks up by name, on the instances of its container only. */
  readonly injectedMethod?: RegExp;
  /** A member that a container calls on each of its instances when it is closed. */
  readonly disposingMethod?: RegExp;

  /** A member that the host looks up by name. */
  readonly protocolMethod?: RegExp;
  /** A member that an operator or a statement may call, with no call written. */
  readonly implicitMethod?: RegExp;
  /** A member that the host calls, and whose return value it throws away. */
  readonly lifecycleMethod?: RegExp;
  /** An export that the host calls by name, whoever else calls it too. */
  readonly reservedExport?: RegExp;
  /** An export that is taken to be the host's when the project has no call of it. */
  readonly likelyExport?: RegExp;
  /** An export that the host reads from a file with such a path. */
  readonly routeExport?: RegExp;
  readonly routeFile?: RegExp;
  /** Has its effect only before the event's dispatch, or the current task, ends. */
  readonly urgentMember?: RegExp;
  /** Is typed as always there, and is undefined at times. */
  readonly unsetMember?: RegExp;
  /** Sets the context of all that its caller does from then on. */
  readonly contextCall?: RegExp;
  /** Makes something happen in a later task, long after any promise that needs no input. */
  readonly timerCall?: RegExp;
  /** A path all of whose exports the host reads. */
  readonly conventionalFile?: RegExp;
  /** The part of a path that marks a file which is loaded instead of another. */
  readonly variantFile?: RegExp;
}
