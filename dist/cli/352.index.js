export const id = 352;
export const ids = [352];
export const modules = {

/***/ 3171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4614);

function satisfies(selection, constraint) {
    let selected = 0;
    for (const guard of constraint.guards)
        if (selection.has(guard))
            selected++;
    const hasAll = selected === constraint.guards.length;
    switch (constraint.kind) {
        case 'requires':
            return hasAll || !selection.has(constraint.guard);
        case 'forbid':
            return !hasAll || constraint.without.some((guard) => selection.has(guard));
        case 'exactly-one':
            return selected === 1;
        case 'at-most-one':
            return selected <= 1;
    }
}
function guardsOfConstraint(constraint) {
    if (constraint.kind === 'forbid')
        return [...constraint.guards, ...constraint.without];
    return constraint.kind === 'requires' ? [constraint.guard, ...constraint.guards] : constraint.guards;
}
function signedGuardsOf({ guards, without }) {
    return [
        ...guards.map((name) => ({ sign: '+', name })),
        ...without.map((name) => ({ sign: '-', name })),
    ];
}
/** An entry of `forbid`, like `+a -b`. */
function formatForbidden(entry) {
    return signedGuardsOf(entry).map(_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGuard */ .RP).join(' ');
}
/** The constraint as the config spells it. */
function formatConstraint(constraint) {
    if (constraint.kind === 'forbid')
        return `forbid: ['${formatForbidden(constraint)}']`;
    const list = `[${constraint.guards.join(', ')}]`;
    return constraint.kind === 'requires'
        ? `requires: {${constraint.guard}: ${list}}`
        : `${constraint.kind}: ${list}`;
}
/** Narrows constraints that are `impossible` together to a set in which each one is needed. */
function culprits(constraints, impossible) {
    let needed = [...constraints];
    // Dropping long runs first keeps this quick when few of many constraints are to blame.
    for (let run = needed.length; run >= 1; run = run === 1 ? 0 : Math.ceil(run / 2)) {
        for (let at = 0; at < needed.length;) {
            const rest = needed.toSpliced(at, run);
            if (impossible(rest))
                needed = rest;
            else
                at += run;
        }
    }
    return needed;
}


__webpack_exports__.$z = guardsOfConstraint;
__webpack_exports__.Gv = signedGuardsOf;
__webpack_exports__.RI = culprits;
__webpack_exports__.ib = satisfies;
__webpack_exports__.ty = formatConstraint;
__webpack_exports__.vQ = formatForbidden;
/***/ }),

/***/ 1114:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guards_guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/guards/solver.js


/**
 * Decides clauses and at-most-one groups. Facts are added and taken back like a stack, so a walk
 * through a tree of questions pays only for what each step adds.
 */
class Solver {
    isTrue = [];
    clausesWith = [];
    groupsOf = [];
    trail = [];
    clauses = [];
    marks = [];
    steps = 0;
    addVariable() {
        this.isTrue.push(false, false);
        this.clausesWith.push([], []);
        return this.groupsOf.push([]) - 1;
    }
    /** Groups are added before any clause, and stay. */
    addAtMostOne(variables) {
        for (const variable of variables)
            this.groupsOf[variable].push(variables);
    }
    /** False if the clause plainly contradicts what is known; `pop` then restores order. */
    add(literals) {
        const open = [];
        for (const literal of literals) {
            if (this.isTrue[literal])
                return true;
            if (!this.isTrue[literal ^ 1])
                open.push(literal);
        }
        if (open.length <= 1)
            return open.length === 1 && this.assign(open[0]);
        const clause = { literals: open, failures: 0 };
        this.clauses.push(clause);
        for (const literal of open)
            this.clausesWith[literal].push(clause);
        return true;
    }
    push() {
        this.marks.push(this.trail.length, this.clauses.length);
    }
    pop() {
        const clauses = this.marks.pop();
        const assigned = this.marks.pop();
        while (this.trail.length > assigned)
            this.isTrue[this.trail.pop()] = false;
        while (this.clauses.length > clauses) {
            for (const literal of this.clauses.pop().literals)
                this.clausesWith[literal].pop();
        }
    }
    valueOf(variable) {
        return this.isTrue[2 * variable] ? true : this.isTrue[2 * variable + 1] ? false : undefined;
    }
    /** The true variables of a solution in which whatever nothing asks for is false. */
    solve() {
        this.steps = 0;
        return this.search();
    }
    search() {
        const clause = this.mostTroublesome();
        if (!clause)
            return this.trail.filter((literal) => literal % 2 === 0).map((literal) => literal / 2);
        let solution;
        this.push();
        for (const literal of clause.literals) {
            if (this.isTrue[literal ^ 1])
                continue;
            this.push();
            solution = this.assign(literal) ? this.search() : undefined;
            this.pop();
            if (solution || !this.assign(literal ^ 1))
                break;
        }
        this.pop();
        if (!solution)
            clause.failures++;
        return solution;
    }
    /** Trying first what failed before keeps the search from repeating one failure under unrelated choices. */
    mostTroublesome() {
        let worst;
        for (const clause of this.clauses) {
            if (worst && clause.failures < worst.failures)
                continue;
            if (!clause.literals.some((literal) => this.holdsByDefault(literal)))
                worst = clause;
        }
        this.steps += this.clauses.length;
        if (this.steps > limits/* LIMITS */.b.solverSteps.most) {
            throw new errors/* QgateError */.bS(`The constraints are ${(0,limits/* pastLimit */.k)('solverSteps')}. Use fewer groups that share guards.`);
        }
        return worst;
    }
    holdsByDefault(literal) {
        return literal % 2 === 0 ? this.isTrue[literal] : !this.isTrue[literal ^ 1];
    }
    assign(first) {
        let next = this.trail.length;
        if (!this.set(first))
            return false;
        for (; next < this.trail.length; next++) {
            const literal = this.trail[next];
            if (literal % 2 === 0 && !this.excludeRivals(literal / 2))
                return false;
            for (const clause of this.clausesWith[literal ^ 1])
                if (!this.takeLastWay(clause))
                    return false;
        }
        return true;
    }
    excludeRivals(chosen) {
        for (const group of this.groupsOf[chosen]) {
            this.steps += group.length;
            for (const rival of group)
                if (rival !== chosen && !this.set(2 * rival + 1))
                    return false;
        }
        return true;
    }
    takeLastWay({ literals }) {
        let only;
        for (const literal of literals) {
            if (this.isTrue[literal ^ 1])
                continue;
            if (this.isTrue[literal] || only !== undefined)
                return true;
            only = literal;
        }
        return only !== undefined && this.set(only);
    }
    set(literal) {
        if (this.isTrue[literal ^ 1])
            return false;
        if (!this.isTrue[literal])
            this.trail.push(literal);
        return (this.isTrue[literal] = true);
    }
}

;// CONCATENATED MODULE: ./build/guards/space.js
// Questions about the valid selections, answered by the solver.





/** The valid selections, narrowed step by step by what conditions are assumed to say. */
class SelectionSpace {
    constraints;
    neverSelected;
    solver = new Solver();
    variables = new Map();
    names = [];
    clauses = [new Map(), new Map()];
    byGuard = new Map();
    consistent;
    /** `neverSelected` guards are false in every selection. */
    constructor(constraints, neverSelected = new Set()) {
        this.constraints = constraints;
        this.neverSelected = neverSelected;
        const clauses = [...neverSelected].map((guard) => [this.literal(guard, false)]);
        for (const constraint of constraints) {
            const members = constraint.guards.map((guard) => this.literal(guard, true));
            if (constraint.kind === 'requires') {
                for (const member of members)
                    clauses.push([this.literal(constraint.guard, false), member]);
            }
            else if (constraint.kind === 'forbid') {
                const absent = constraint.without.map((guard) => this.literal(guard, true));
                clauses.push([...members.map((member) => member ^ 1), ...absent]);
            }
            else {
                this.solver.addAtMostOne(members.map((member) => member / 2));
                if (constraint.kind === 'exactly-one')
                    clauses.push(members);
            }
        }
        this.consistent = clauses.every((clause) => this.solver.add(clause));
    }
    /** The selections that meet these constraints too. */
    with(constraints) {
        return new SelectionSpace([...this.constraints, ...constraints], this.neverSelected);
    }
    /** The selections that have this guard. */
    requiring(guard) {
        return (0,collections/* remembered */.HK)(this.byGuard, guard, () => this.with([{ kind: 'exactly-one', guards: [guard] }]));
    }
    /** A valid selection under which the condition holds, and of which no guard can be spared. */
    leastWhere(condition) {
        const example = this.exampleWhere(condition);
        return example && new Set(this.minimize(example, (smaller) => (0,guards_condition/* holds */.v9)(condition, smaller)));
    }
    /** Starts a step that `leave` takes back. */
    enter() {
        this.solver.push();
    }
    leave() {
        this.solver.pop();
    }
    /** False if that is plainly impossible. True promises nothing until `example` finds a selection. */
    assume(condition, outcome) {
        const clauses = (0,collections/* remembered */.HK)(this.clauses[outcome ? 1 : 0], condition.key, () => this.encode(condition, outcome));
        for (const clause of clauses)
            if (!this.solver.add(clause))
                return false;
        return true;
    }
    /** A valid selection that meets every assumption. */
    example() {
        const solution = this.consistent ? this.solver.solve() : undefined;
        if (!solution)
            return undefined;
        const selection = new Set();
        for (const variable of solution)
            selection.add(this.names[variable]);
        return selection;
    }
    exampleWhere(condition, outcome = true) {
        this.enter();
        const selection = this.assume(condition, outcome) ? this.example() : undefined;
        this.leave();
        return selection;
    }
    /** Whether the assumptions plainly force the guard in or out. */
    forced(guard) {
        return this.solver.valueOf(this.literal(guard, true) / 2);
    }
    isValid(selection) {
        return this.constraints.every((constraint) => (0,constraints/* satisfies */.ib)(selection, constraint));
    }
    /** Takes guards out until taking out any other would make the selection invalid or not `wanted`. */
    minimize(selection, wanted) {
        const kept = new Set(selection);
        for (let before = Infinity; kept.size < before;) {
            before = kept.size;
            for (const guard of (0,guards_guard/* sorted */.IP)(kept).reverse()) {
                kept.delete(guard);
                if (!this.isValid(kept) || !wanted(kept))
                    kept.add(guard);
            }
        }
        return (0,guards_guard/* sorted */.IP)(kept);
    }
    /** A test with the wrong outcome may match only behind one with the right outcome. */
    encode({ tests, otherwise }, outcome) {
        const clauses = [];
        const right = [];
        for (const { guard, selected, push } of tests) {
            if (push === outcome)
                right.push(this.literal(guard, selected));
            else
                clauses.push([...right, this.literal(guard, !selected)]);
        }
        if (otherwise !== outcome)
            clauses.push(right);
        return clauses.map((clause) => [...new Set(clause)]);
    }
    literal(guard, selected) {
        const variable = (0,collections/* remembered */.HK)(this.variables, guard, () => {
            this.names.push(guard);
            return this.solver.addVariable();
        });
        return 2 * variable + (selected ? 0 : 1);
    }
}


__webpack_exports__.j = SelectionSpace;
/***/ }),

/***/ 352:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS

// EXTERNAL MODULE: ./build/errors.js
var errors = __webpack_require__(9473);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/guards/space.js + 1 modules
var space = __webpack_require__(1114);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/text/nearest.js
var nearest = __webpack_require__(2788);
// EXTERNAL MODULE: ./build/text/words.js
var text_words = __webpack_require__(6883);
// EXTERNAL MODULE: ./build/settings/given.js
var given = __webpack_require__(7201);
// EXTERNAL MODULE: ./build/settings/options.js
var options = __webpack_require__(7894);
// EXTERNAL MODULE: ./build/settings/rules.js
var settings_rules = __webpack_require__(3271);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/settings/yaml-reader.js





/** Walks a YAML document in which every scalar is a string. Each complaint carries its line. */
class YamlReader {
    file;
    lines = new dist/* LineCounter */.HN();
    document;
    aliases = 0;
    constructor(text, file) {
        this.file = file;
        // Editors and web pages leave tabs and non-breaking spaces, which YAML does not take for indentation.
        const plain = text
            .replace(/\r\n?/g, '\n')
            .replaceAll('\u00a0', ' ')
            .replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', '  '));
        const conflict = plain.search(/^<{7}( |$)/m);
        // The library's check for repeated keys takes quadratic time, so `fields` makes it.
        const options = {
            schema: 'failsafe',
            lineCounter: this.lines,
            prettyErrors: false,
            uniqueKeys: false,
        };
        checkNesting(plain, file);
        this.document = (0,dist/* parseDocument */.Tp)(plain, options);
        if (conflict >= 0)
            this.failAt(conflict, 'The config has merge conflict markers. Finish the merge.');
        const [error] = this.document.errors;
        if (error) {
            this.failAt(error.pos[0], `The config is not valid YAML: ${(0,text_words/* printable */.g$)((0,text_words/* shorten */.ml)(error.message, 200))}.`);
        }
    }
    get topFields() {
        return this.document.contents ? this.fields(this.document.contents, 'The config') : [];
    }
    lineOf(node) {
        return this.lines.linePos(node.range?.[0] ?? 0).line;
    }
    fail(node, message) {
        return this.failAt(node.range?.[0] ?? 0, message);
    }
    text(node, what) {
        const target = this.resolve(node);
        return (0,dist/* isScalar */.jn)(target)
            ? (0,encoding/* composed */.p4)(String(target.value))
            : this.fail(node, `${what} must be a single value.`);
    }
    items(node, what, example) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        return (0,dist/* isSeq */.oP)(target)
            ? target.items
            : this.fail(node, `${what} must be a list, like ${example}.`);
    }
    fields(node, what) {
        const target = this.resolve(node);
        if (isBlank(target))
            return [];
        if (!(0,dist/* isMap */.jh)(target))
            return this.fail(node, `${what} must be "key: value" lines.`);
        const keys = new Set();
        return target.items.map((pair) => {
            const keyNode = (pair.key ?? target);
            const key = this.text(keyNode, 'A key');
            if (keys.has(key))
                this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is given twice. Remove one.`);
            keys.add(key);
            return {
                key,
                keyNode,
                value: pair.value ?? this.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} needs a value.`),
            };
        });
    }
    resolve(node) {
        if (!(0,dist/* isAlias */.Vj)(node))
            return node;
        if (++this.aliases > limits/* LIMITS */.b.yamlAliases.most) {
            this.fail(node, `The config is ${(0,limits/* pastLimit */.k)('yamlAliases')}. Write the lists out.`);
        }
        return (node.resolve(this.document) ??
            this.fail(node, `The alias ${(0,text_words/* quote */.hD)(node.source)} has no anchor above it.`));
    }
    failAt(offset, message) {
        const { line, col } = this.lines.linePos(offset);
        throw new errors/* QgateError */.bS(message, { file: this.file, line, column: col });
    }
}
/** The library builds a document by recursion, so the depth is checked on its tokens first. */
function checkNesting(text, file) {
    const parser = new dist/* Parser */.iX();
    for (const token of new dist/* Lexer */.JG().lex(text)) {
        Array.from(parser.next(token));
        if (parser.stack.filter(dist/* CST */.DB.isCollection).length > limits/* LIMITS */.b.yamlNesting.most) {
            const line = text.slice(0, parser.offset).split('\n').length;
            throw new errors/* QgateError */.bS(`The config is ${(0,limits/* pastLimit */.k)('yamlNesting')}. No setting needs more than a list in a list.`, { file, line });
        }
    }
}
function isBlank(node) {
    return (0,dist/* isScalar */.jn)(node) && !node.value;
}

;// CONCATENATED MODULE: ./build/settings/parse-config.js











const SETTINGS = options/* OPTION_LIST */.T$.filter(([, option]) => option.inConfig).map(([name]) => name);
const CONFIG_KEYS = [
    ...SETTINGS,
    'guards',
    'parked',
    'exactly-one',
    'at-most-one',
    'requires',
    'forbid',
    'sources',
    'selections',
    'rules',
];
function parseConfig(text, file) {
    const config = new ConfigReader(new YamlReader(text, file)).read();
    const impossible = (some) => !new space/* SelectionSpace */.j(some, config.parked).example();
    if (impossible(config.constraints)) {
        const guilty = (0,constraints/* culprits */.RI)(config.constraints, impossible);
        const parked = new space/* SelectionSpace */.j(guilty).example() ? ' while the parked guards are off' : '';
        const message = `No selection satisfies ${(0,text_words/* listed */.KE)(guilty.map(constraints/* formatConstraint */.ty))}${parked}. Remove or loosen one.`;
        throw new errors/* QgateError */.bS(message, {
            file,
            line: config.constraints.find((each) => guilty.includes(each))?.line,
        });
    }
    return { ...config, file };
}
class ConfigReader {
    yaml;
    values = new Map();
    seenNames = new Set();
    constructor(yaml) {
        this.yaml = yaml;
        for (const { key, keyNode, value } of yaml.topFields) {
            if (!CONFIG_KEYS.includes(key)) {
                yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a config key.${(0,nearest/* didYouMean */.a)(key, CONFIG_KEYS)} The keys are: ${CONFIG_KEYS.join(', ')}.`);
            }
            this.values.set(key, value);
        }
    }
    read() {
        const [declared, parkedList] = [this.values.get('guards'), this.values.get('parked')];
        const guards = declared && new Set(this.names(declared, 'guards'));
        const parked = new Set(parkedList ? this.names(parkedList, 'parked') : []);
        const legal = guards && new Set([...guards, ...parked]);
        const constraints = this.constraints(legal);
        const sources = this.sources(legal);
        if (sources.length > 0) {
            const line = this.yaml.lineOf(this.values.get('sources'));
            constraints.push({ kind: 'exactly-one', guards: sources.map(({ guard }) => guard), line });
        }
        return {
            settings: this.settings(),
            guards,
            parked,
            sources,
            constraints,
            selections: this.selections(),
            rules: this.rules(),
        };
    }
    settings() {
        const settings = {};
        for (const name of SETTINGS) {
            const node = this.values.get(name);
            if (!node)
                continue;
            const fault = (0,given/* whyInvalid */.Eb)(name, (settings[name] = this.yaml.text(node, name)));
            if (fault)
                this.yaml.fail(node, fault);
        }
        return settings;
    }
    constraints(legal) {
        const constraints = [];
        for (const kind of ['exactly-one', 'at-most-one']) {
            const node = this.values.get(kind);
            for (const group of node ? this.yaml.items(node, kind, '[[linux, windows]]') : []) {
                const guards = this.names(group, `Each group of ${kind}`, legal, `${kind}: [[linux, windows]]`);
                constraints.push({ kind, guards, line: this.yaml.lineOf(group) });
            }
        }
        for (const { keyNode, value } of this.fields('requires')) {
            const guard = this.name(keyNode, legal);
            constraints.push({
                kind: 'requires',
                guard,
                guards: this.names(value, `What ${guard} requires`, legal),
                line: this.yaml.lineOf(keyNode),
            });
        }
        const forbidden = this.values.get('forbid');
        for (const entry of forbidden ? this.yaml.items(forbidden, 'forbid', "['+linux +windows']") : []) {
            constraints.push({ ...this.forbidden(entry, legal), line: this.yaml.lineOf(entry) });
        }
        return constraints;
    }
    forbidden(node, legal) {
        const text = this.yaml.text(node, 'Each entry of forbid');
        const words = [...new Set(text.split(/[\s,]+/).filter(Boolean))];
        if (words.length === 0 || words.some((word) => !/^[+-]/.test(word))) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} is no entry of forbid. Give each guard a sign, like '+fips -tls'.`);
        }
        const signed = (sign) => words.filter((word) => word.startsWith(sign)).map((word) => this.name(node, legal, word.slice(1)));
        const [guards, without] = [signed('+'), signed('-')];
        const both = guards.find((name) => without.includes(name));
        if (both) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(text)} has both +${both} and -${both}, so it forbids nothing. Remove one.`);
        }
        return { kind: 'forbid', guards, without };
    }
    sources(legal) {
        const [fields, single] = [this.fields('sources'), this.values.get('source')];
        if (single && fields.length > 0) {
            this.yaml.fail(single, 'With "sources", a guard picks the source, so "source" would be ignored. Remove one.');
        }
        return fields.map(({ keyNode, value }) => {
            const guard = this.name(keyNode, legal);
            const folder = this.yaml.text(value, `The source of ${guard}`).replaceAll('\\', '/');
            if (folder === '')
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(guard)} needs a folder, like upstream/${guard}.`);
            return { guard, folder };
        });
    }
    selections() {
        return this.fields('selections').map(({ key, keyNode, value }) => {
            if (!(0,guard/* isValidName */.uV)(key)) {
                this.yaml.fail(keyNode, `${(0,text_words/* quote */.hD)(key)} is not a valid name for a selection. ${guard/* NAME_RULE */.$h}`);
            }
            return {
                name: key,
                guards: (0,guard/* sorted */.IP)(this.names(value, `The selection ${key}`)),
                line: this.yaml.lineOf(keyNode),
            };
        });
    }
    rules() {
        const changeable = settings_rules/* RULE_LIST */.OY.filter(([, rule]) => !rule.fatal).map(([name]) => name);
        const rules = new Map();
        for (const { key, keyNode, value } of this.fields('rules')) {
            const unknown = (0,given/* whyNotAmong */.Cd)('The rule', key, changeable);
            if (unknown)
                this.yaml.fail(keyNode, unknown);
            const severity = this.yaml.text(value, key);
            const fault = (0,given/* whyNotAmong */.Cd)(key, severity, [...settings_rules/* SEVERITIES */.oC, 'off']);
            if (fault)
                this.yaml.fail(value, fault);
            rules.set(key, severity);
        }
        return rules;
    }
    fields(key) {
        const node = this.values.get(key);
        return node ? this.yaml.fields(node, key) : [];
    }
    names(node, what, legal, example = '[linux, ssl]') {
        return [...new Set(this.yaml.items(node, what, example).map((item) => this.name(item, legal)))];
    }
    name(node, legal, name = this.yaml.text(node, 'A guard')) {
        if (!(0,guard/* isValidName */.uV)(name))
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not a valid guard name. ${guard/* NAME_RULE */.$h}`);
        if (legal && !legal.has(name)) {
            this.yaml.fail(node, `${(0,text_words/* quote */.hD)(name)} is not declared.${(0,nearest/* didYouMean */.a)(name, legal)} Add it to "guards".`);
        }
        if (this.seenNames.add(name).size > limits/* LIMITS */.b.guards.most) {
            this.yaml.fail(node, `The config is ${(0,limits/* pastLimit */.k)('guards')}.`);
        }
        return name;
    }
}


__webpack_exports__.CONFIG_KEYS = CONFIG_KEYS;
__webpack_exports__.parseConfig = parseConfig;
/***/ }),

/***/ 3271:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

const SEVERITIES = ['error', 'warning', 'notice'];
const RULES = {
    'never-pushable': { severity: 'error', summary: 'No valid selection pushes the patch.' },
    'missing-patch': { severity: 'error', summary: 'A listed patch file is absent.' },
    'duplicate-patch': { severity: 'error', summary: 'A patch is listed twice.' },
    'invalid-guard': { severity: 'error', summary: 'A guard has a name or sign that cannot be one.' },
    'bad-option': { severity: 'error', summary: 'A word after a patch name is no option.' },
    'merge-conflict': { severity: 'error', summary: 'The series or a patch has merge conflict markers.' },
    'bad-destination': { severity: 'error', fatal: true, summary: 'The destination is unknown or guarded.' },
    'digest-mismatch': {
        severity: 'error',
        fatal: true,
        summary: 'The plan is not the one that an earlier job made.',
    },
    'invalid-selection': { severity: 'error', summary: 'A selection breaks a constraint.' },
    'unknown-guard': {
        severity: 'warning',
        summary: 'A guard is selected but on no patch, or is not declared.',
    },
    'suspicious-guard': { severity: 'warning', summary: 'A guard is probably not what its writer meant.' },
    'dialect-sensitive': {
        severity: 'notice',
        summary: 'A line reads differently under git-mq and mercurial.',
    },
    'orphan-patch': { severity: 'warning', summary: 'A patch file is named nowhere in the series.' },
    'empty-patch': { severity: 'warning', summary: 'A patch has no changes.' },
    'malformed-patch': { severity: 'error', summary: 'A patch is damaged, and part of it would be lost.' },
    'unsupported-patch': { severity: 'error', summary: 'A patch holds a change that cannot be applied.' },
    'unsafe-path': {
        severity: 'error',
        summary: 'A path leaves its folder, enters .git or passes through a link.',
    },
    'does-not-apply': { severity: 'error', summary: 'A change has no place in the source.' },
    'already-applied': { severity: 'error', summary: 'A change is already in the source.' },
    'not-tried': { severity: 'notice', summary: 'A patch builds on one that failed.' },
    'fuzzy-hunk': { severity: 'warning', summary: 'A hunk needed fuzz.' },
    'ambiguous-hunk': { severity: 'notice', summary: 'A hunk could belong in more than one place.' },
    'suspicious-strip': { severity: 'warning', summary: 'The path of a new file suggests another -p.' },
    'missing-source': { severity: 'error', summary: 'One of the sources is not checked out.' },
    'not-proven': { severity: 'error', summary: 'The proof ran out of budget.' },
    'unbuilt-patch': {
        severity: 'warning',
        summary: 'No named selection pushes a patch that could be pushed.',
    },
    'matrix-too-large': { severity: 'error', summary: 'The matrix has more rows than GitHub runs.' },
    'base-unavailable': { severity: 'notice', summary: 'The base could not be had, or may be old.' },
    'patched-source': {
        severity: 'notice',
        summary: 'The source has, or seems to have, the patches on.',
    },
    'pop-first': {
        severity: 'error',
        summary: 'The source has patches on, and what lies beneath them is not known.',
    },
    'overlapping-queues': { severity: 'error', fatal: true, summary: 'Two queues patch the same file.' },
    'apply-failed': { severity: 'error', fatal: true, summary: 'The plan could not be put on the source.' },
    'bad-input': {
        severity: 'error',
        fatal: true,
        summary: 'An input or the config is wrong, so the gate could not run.',
    },
};
const RULE_LIST = Object.entries(RULES);


__webpack_exports__.OY = RULE_LIST;
__webpack_exports__.oC = SEVERITIES;
__webpack_exports__.y0 = RULES;
/***/ })

};

