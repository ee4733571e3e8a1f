// The audit's page. The user's text only ever becomes text nodes.

/** @typedef {import('./data.js').PageData} PageData */
/** @typedef {import('./data.js').Counts} Counts */
/** @typedef {import('./data.js').Unit} Unit */
/** @typedef {import('./data.js').Catch} Catch */
/** @typedef {import('./data.js').Way} Way */
/** @typedef {Node | string} Child */
/** @typedef {{ title: string, flag?: string, note: string, files: number[], words: string, detail: () => Child[] }} Row */

const PAGE = 100;
const MAX_TILES = 60;

/** @param {string} selector */
const $ = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** @type {unknown} */
const parsed = JSON.parse($('#data').textContent ?? '');
const data = /** @type {PageData} */ (parsed);
const search = /** @type {HTMLInputElement} */ ($('#search'));
const state = { folder: '', tab: 'Errors' };

/** @type {(tag: string, className: string, ...children: Child[]) => HTMLElement} */
function element(tag, className, ...children) {
  const node = Object.assign(document.createElement(tag), className ? { className } : {});
  node.append(...children);
  return node;
}

/** @type {(className: string, onClick: () => void, ...children: Child[]) => HTMLElement} */
function button(className, onClick, ...children) {
  const node = element('button', className, ...children);
  node.addEventListener('click', onClick);
  return node;
}

/** @type {(amount: number, noun: string) => string} */
const count = (amount, noun) => `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
/** @param {number} place */
const fileOf = (place) => data.places[place][0];
/** @param {number} place */
const where = (place) => `${data.files[fileOf(place)]}:${data.places[place][1]}`;
/** @param {Way[]} ways */
const namesOf = (ways) => ways.map(([error]) => data.errors[error].name).join(', ');

/**
 * Draws the first page of a long list, and a button for each next one.
 * @template T
 * @param {T[]} items
 * @param {(item: T, index: number) => HTMLElement} draw
 * @returns {HTMLElement[]}
 */
function paged(items, draw, from = 0) {
  const drawn = items.slice(from, from + PAGE).map((item, index) => draw(item, from + index));
  const rest = items.length - from - PAGE;
  if (rest <= 0) return drawn;
  const more = button(
    'link more',
    () => {
      const next = paged(items, draw, from + PAGE);
      more.replaceWith(...next);
      (next[0].querySelector('summary') ?? next[0]).focus();
    },
    `Show more (${rest.toLocaleString('en')} left)`,
  );
  return [...drawn, more];
}

// Paths

/** @type {(place: number, verb: string, tone?: string) => HTMLElement} */
function line(place, verb, tone = '') {
  const [, , holder, text] = data.places[place];
  const label = [element('span', tone, `${verb} `), element('strong', '', holder)];
  return element(
    'li',
    '',
    ...label,
    element('span', 'note', ` ${where(place)}`),
    element('code', '', text),
  );
}

/** From the throw to the code that has the error. @type {(first: number, handler?: number) => HTMLElement} */
function path(first, handler) {
  /** @type {number[]} */
  const places = [];
  for (let step = first; step >= 0; step = data.steps[step][1]) places.push(data.steps[step][0]);
  const lines = paged(places.reverse(), (place, index) =>
    index === 0 ? line(place, 'starts in', 'bad') : line(place, 'passes through'),
  );
  return element(
    'ol',
    'way',
    ...lines,
    ...(handler === undefined ? [] : [line(handler, 'is caught in', 'good')]),
  );
}

/** A path is drawn only once it is opened. @type {(title: string, note: string, isOpen: boolean, draw: () => Node) => HTMLElement} */
function fold(title, note, isOpen, draw) {
  const summary = element(
    'summary',
    '',
    element('strong', '', title),
    element('span', 'note', ` ${note}`),
  );
  const node = element('details', '', summary);
  if (isOpen) node.append(draw());
  else node.addEventListener('toggle', () => node.append(draw()), { once: true });
  node.toggleAttribute('open', isOpen);
  return node;
}

/** @type {(title: string, children: Child[]) => Child[]} */
const part = (title, children) =>
  children.length > 0 ? [element('h3', '', title), ...children] : [];

/** @type {(ways: Way[], handler?: number) => Child[]} */
const folds = (ways, handler) =>
  paged(ways, ([error, step], index) =>
    fold(data.errors[error].name, '', index < 3, () => path(step, handler)),
  );

// What the lists hold

/** @type {{ leaves: Unit[], entries: [Unit, number][], handlers: [Catch, number][] }[]} */
const lives = data.errors.map(() => ({ leaves: [], entries: [], handlers: [] }));
for (const unit of data.units) {
  for (const [error, step] of unit.throws) {
    lives[error].leaves.push(unit);
    if (unit.entry) lives[error].entries.push([unit, step]);
  }
}
for (const handler of data.catches) {
  for (const [error, step] of handler.handles) lives[error].handlers.push([handler, step]);
}

/** @type {(error: PageData['errors'][number], index: number) => Row} */
function errorRow({ name, declared, origins }, index) {
  const { leaves, entries, handlers } = lives[index];
  const files = [...new Set([...origins, ...leaves.map(({ place }) => place)].map(fileOf))];
  const home =
    name === 'unknown'
      ? 'Mostly promises of dependencies, whose types do not say what they reject with.'
      : declared === undefined
        ? 'Not a class of this project.'
        : `Declared at ${where(declared)}`;
  return {
    title: name,
    flag: handlers.length === 0 ? 'never handled' : undefined,
    note: [
      count(origins.length, 'throw'),
      count(leaves.length, 'function'),
      count(handlers.length, 'handler'),
      count(entries.length, 'entry point'),
    ].join(' · '),
    files,
    words: files.map((file) => data.files[file]).join(' '),
    detail: () => [
      element('p', 'note', home),
      ...part(
        'From throw to handler',
        paged(handlers, ([{ place }, step], at) =>
          fold(data.places[place][2], where(place), at === 0, () => path(step, place)),
        ),
      ),
      ...part(
        'Reaches an entry point unhandled',
        paged(entries, ([unit, step], at) =>
          fold(unit.name, `${unit.entry} · ${where(unit.place)}`, at === 0, () => path(step)),
        ),
      ),
      ...part('Where it starts', [
        element('ul', 'way', ...paged(origins, (place) => line(place, 'in'))),
      ]),
    ],
  };
}

/** @type {(unit: Unit) => Row} */
function unitRow({ name, place, entry, returnsResult, throws }) {
  const outcome =
    namesOf(throws) || (returnsResult ? 'returns a Result' : 'throws nothing that is known');
  return {
    title: name,
    flag: returnsResult && throws.length > 0 ? 'returns a Result, and can throw' : undefined,
    note: entry ? `${entry} · ${outcome}` : outcome,
    files: [fileOf(place)],
    words: where(place),
    detail: () => [element('p', 'note', where(place)), ...part('Can throw', folds(throws))],
  };
}

/** @type {(handler: Catch) => Row} */
function catchRow({ place, handles, passesOn, swallows, impossible }) {
  const flags = [
    ...(swallows ? ['swallows errors'] : []),
    ...impossible.map((name) => `tests for ${name}, which cannot arrive`),
  ];
  return {
    title: data.places[place][2],
    flag: flags.join('; '),
    note: `${where(place)} · ${namesOf(handles) || 'handles no known error'}`,
    files: [fileOf(place)],
    words: namesOf(passesOn),
    detail: () => [
      element('ul', 'way', line(place, 'in')),
      ...part(swallows ? 'Swallows' : 'Handles', folds(handles, place)),
      ...part('Passes on', folds(passesOn)),
    ],
  };
}

const byErrors = data.units.toSorted((a, b) => b.throws.length - a.throws.length);
/** @type {Record<string, Row[]>} */
const tabs = {
  Errors: data.errors.map(errorRow),
  'Entry points': byErrors.filter(({ entry }) => entry).map(unitRow),
  Catches: data.catches.map(catchRow).sort((a, b) => Number(!a.flag) - Number(!b.flag)),
  Functions: byErrors.map(unitRow),
};

/** @param {string} name */
const isInFolder = (name) => `${name}/`.startsWith(state.folder);

function drawList() {
  const terms = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const inside = data.files.map(isInFolder);
  /** @param {Row} row */
  const matches = ({ title, flag, note, words, files }) => {
    if (state.folder && !files.some((file) => inside[file])) return false;
    const text = terms.length > 0 ? `${title} ${flag ?? ''} ${note} ${words}`.toLowerCase() : '';
    return terms.every((term) => text.includes(term));
  };
  const found = Object.fromEntries(
    Object.entries(tabs).map(([tab, rows]) => [tab, rows.filter(matches)]),
  );
  for (const [index, [tab, rows]] of Object.entries(found).entries()) {
    const node = $('#tabs').children[index];
    node.textContent = `${tab} (${rows.length.toLocaleString('en')})`;
    node.ariaPressed = String(tab === state.tab);
  }
  const rows = found[state.tab];
  $('#status').textContent =
    rows.length === 0 ? 'Nothing matches.' : state.folder && `In ${state.folder.slice(0, -1)}`;
  $('#detail').replaceChildren();
  $('#list').replaceChildren(...paged(rows, drawRow));
  $('#list').scrollTop = 0;
  $('#list').querySelector('button')?.click();
}

/** @param {Row} row */
function drawRow({ title, flag, note, detail }) {
  const heading = () => [title, element('span', 'flag', flag ?? '')];
  const node = button(
    'row',
    () => {
      // The list is one stop for Tab, and the arrow keys move within it.
      const previous = $('#list [aria-current]');
      previous?.removeAttribute('aria-current');
      previous?.setAttribute('tabindex', '-1');
      Object.assign(node, { ariaCurrent: 'true', tabIndex: 0 });
      $('#detail').replaceChildren(element('h2', '', ...heading()), ...detail());
      $('#detail').scrollTop = 0;
    },
    element('strong', '', ...heading()),
    element('span', 'note', note),
  );
  node.tabIndex = -1;
  return node;
}

// Folders

/** @type {[keyof Counts, string][]} */
const COLUMNS = [
  ['functions', 'Functions'],
  ['canThrow', 'Can throw'],
  ['returnResults', 'Return Results'],
  ['orThrows', 'orThrow()'],
  ['unknownErrors', 'unknown errors'],
];

/** @param {Counts[]} list */
const total = (list) =>
  /** @type {Counts} */ (
    /** @type {unknown} */ (
      Object.fromEntries(
        COLUMNS.map(([key]) => [key, list.reduce((all, each) => all + each[key], 0)]),
      )
    )
  );

/** The folders and files in the open folder. One that has nearly everything is opened too. */
function childrenOf(folder = state.folder) {
  /** @type {Map<string, Counts[]>} */
  const groups = new Map();
  for (const counts of data.counts) {
    const file = data.files[counts.file];
    if (!`${file}/`.startsWith(folder) || counts.functions === 0) continue;
    const end = file.indexOf('/', folder.length);
    const name = end < 0 ? file : file.slice(0, end);
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push(counts);
  }
  return [...groups].map(([name, list]) => ({ name, files: list.length, ...total(list) }));
}

function tiles() {
  let shown = childrenOf();
  for (let round = 0; round < 6 && shown.length < 12; round++) {
    const all = total(shown).functions;
    const large = shown.find(({ files, functions }) => files > 1 && functions > all / 4);
    if (!large) break;
    shown = [...shown.filter((each) => each !== large), ...childrenOf(`${large.name}/`)];
  }
  return shown.sort((a, b) => b.functions - a.functions);
}

/** @param {string} folder */
function open(folder) {
  state.folder = folder;
  drawFolders();
  drawList();
  /** @type {HTMLElement} */ ($('#trail').lastElementChild).focus({ preventScroll: true });
}

/** @param {string} name */
const labelOf = (name) => name.slice(state.folder.length) || name.slice(name.lastIndexOf('/') + 1);

/**
 * Halves the items by weight, and the box along its longer side.
 * @param {ReturnType<typeof tiles>} items
 * @param {number[]} box in percent of a map that is wider than it is high
 * @returns {HTMLElement[]}
 */
function treemap(items, [left, top, width, height]) {
  if (items.length === 0) return [];
  if (items.length === 1) {
    const [{ name, functions, canThrow }] = items;
    const share = `${canThrow} of ${functions} can throw`;
    const tile = button(
      '',
      () => open(`${name}/`),
      element('strong', '', name.slice(name.lastIndexOf('/') + 1)),
      element('span', '', `${canThrow} of ${functions}`),
    );
    Object.assign(tile, { title: `${name}: ${share}`, tabIndex: -1 });
    for (const [key, value] of Object.entries({
      left,
      top,
      width,
      height,
      '--share': (100 * canThrow) / functions,
    })) {
      tile.style.setProperty(key, `${value}%`);
    }
    return [tile];
  }
  const all = total(items).functions;
  let cut = 1;
  while (cut < items.length - 1 && total(items.slice(0, cut + 1)).functions <= all / 2) cut++;
  const share = total(items.slice(0, cut)).functions / all;
  const [first, second] =
    width * 1.6 > height
      ? [
          [left, top, width * share, height],
          [left + width * share, top, width * (1 - share), height],
        ]
      : [
          [left, top, width, height * share],
          [left, top + height * share, width, height * (1 - share)],
        ];
  return [...treemap(items.slice(0, cut), first), ...treemap(items.slice(cut), second)];
}

function drawFolders() {
  const shown = tiles();
  const parts = state.folder.split('/').slice(0, -1);
  const crumbs = parts.flatMap((name, index) => [
    ' / ',
    button('link', () => open(`${parts.slice(0, index + 1).join('/')}/`), name),
  ]);
  $('#trail').replaceChildren(
    button('link', () => open(''), 'All'),
    ...crumbs,
  );
  $('#map').replaceChildren(...treemap(shown.slice(0, MAX_TILES), [0, 0, 100, 100]));
  // A team that has no Result yet has no use for the columns about them.
  const columns = COLUMNS.filter(([key], index) => index < 3 || everything[key] > 0);
  const head = element(
    'tr',
    '',
    element('th', '', 'Folder or file'),
    ...columns.map(([, title]) => element('th', '', title)),
  );
  const rows = paged(shown, (each) =>
    element(
      'tr',
      '',
      element(
        'td',
        '',
        button('link', () => open(`${each.name}/`), labelOf(each.name)),
      ),
      ...columns.map(([key]) => element('td', '', each[key].toLocaleString('en'))),
    ),
  );
  $('#folders').replaceChildren(element('table', '', head, ...rows));
}

// Start

document.title = $('h1').textContent = `How ${data.title} fails`;
const everything = total(data.counts);
/** @type {[string, number][]} */
const totals = [
  ['functions', everything.functions],
  ['can throw', everything.canThrow],
  ['return a Result', everything.returnResults],
  ['entry points can throw', tabs['Entry points'].length],
  ['catches swallow errors', data.catches.filter(({ swallows }) => swallows).length],
];
$('#totals').append(
  ...totals.map(([title, value]) =>
    element('div', '', element('dt', '', title), element('dd', '', value.toLocaleString('en'))),
  ),
);
$('#next').hidden = data.advice.length === 0;
$('#next ol').append(
  ...data.advice.map(({ command, reason }) =>
    element('li', '', element('code', '', command), element('span', 'note', reason)),
  ),
);
$('#tabs').append(
  ...Object.keys(tabs).map((tab) =>
    button('', () => {
      state.tab = tab;
      drawList();
    }),
  ),
);
search.addEventListener('input', drawList);
document.addEventListener('keydown', (event) => {
  const from = /** @type {HTMLElement} */ (event.target);
  const isInList = from.parentElement === $('#list');
  const next = from === search ? $('#list [aria-current]') : isInList && from.nextElementSibling;
  const previous = isInList && (from.previousElementSibling ?? search);
  const target = { ArrowDown: next, ArrowUp: previous, '/': from !== search && search }[event.key];
  if (!(target instanceof HTMLElement)) return;
  event.preventDefault();
  target.focus();
  if (target.matches('.row')) target.click();
});
drawFolders();
drawList();
