export const id = 649;
export const ids = [649];
export const modules = {

/***/ 6122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3171);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4614);
/* harmony import */ var _guards_space_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1114);
/* harmony import */ var _text_nearest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2788);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7390);







/** What is wrong with the lines of the series, whatever is selected. */
function checkGuards(queue, queueGuards) {
    const { series } = queue;
    const findings = series.problems.map(({ rule, message, patch, ...span }) => ({
        rule,
        message,
        ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .inSeries */ .LO)(queue, span, patch),
    }));
    const explanations = new Map();
    const undeclared = new Map();
    series.entries.forEach((entry, at) => {
        // The patches of one pattern share a line, whose faults are told once.
        const previous = entry.pattern ? series.entries[at - 1] : undefined;
        if (previous?.line === entry.line && previous.column === entry.column)
            return;
        const name = entry.pattern ?? entry.name;
        const report = (rule, span, message, severity) => {
            findings.push({ rule, severity, message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .inSeries */ .LO)(queue, span, name) });
        };
        const signless = series.dialect === 'suse' ? undefined : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
        if (signless) {
            report('suspicious-guard', signless, `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(`#${signless.name}`)} is a comment, but names a guard. Put + or - after the "#".`);
        }
        if (entry.guards.length === 0)
            return;
        const clash = bothSigns(entry);
        if (queueGuards.reachOf(entry) === 'never') {
            const why = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remembered */ .HK)(explanations, entry.condition.key, () => whyNever(queue, entry, clash));
            report('never-pushable', spanOfGuards(entry), `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} can never be pushed: ${why}`);
        }
        else if (clash) {
            report('suspicious-guard', spanOfGuards(entry), `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} has both +${clash} and -${clash}, so one of them has no effect. Remove one.`);
        }
        for (const guard of entry.guards) {
            if (queueGuards.isLegal(guard.name) || !(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidName */ .uV)(guard.name))
                continue;
            report('unknown-guard', guard, (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .remembered */ .HK)(undeclared, guard.name, (name) => notDeclared(queue, name)), 'error');
        }
    });
    return findings;
}
function notDeclared({ config }, name) {
    return `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(name)} is not a declared guard.${suggestGuard(name, [...(config.guards ?? []), ...config.parked])} Correct it, or add it to "guards" in ${config.file}.`;
}
function suggestGuard(name, known) {
    const sameNumber = /^\d+\.\d+$|^\d+$/.test(name)
        ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name))
        : undefined;
    if (!sameNumber)
        return (0,_text_nearest_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(name, known);
    return ` Did you mean ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`;
}
function signlessGuard(content, { line, column, length }, queueGuards) {
    const from = column - 1 + length;
    if (!content.includes('#', from))
        return undefined;
    for (const { 0: text, 1: name = '', index } of content
        .slice(from)
        .matchAll(/#([^\s#+-][^\s#]*)(?=\s*(#|$))/g)) {
        if (queueGuards.known.has(name))
            return { name, line, column: from + index + 1, length: text.length };
    }
    return undefined;
}
function bothSigns({ guards }) {
    if (guards.length < 2)
        return undefined;
    const negatives = new Set(guards.filter(({ sign, inverted }) => sign === '-' && !inverted).map(({ name }) => name));
    const name = guards.find((guard) => guard.sign === '+' && !guard.inverted && negatives.has(guard.name))?.name;
    return name && (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(name, 200));
}
function whyNever({ config }, { condition, guards }, clash) {
    const guilty = (0,_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .culprits */ .RI)(config.constraints, (some) => !new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(some).exampleWhere(condition));
    const written = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .printable */ .g$)((0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)((0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .formatGuards */ .ii)(guards), 200));
    if (guilty.length > 0) {
        return `${written} cannot hold under ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(guilty.map(_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .formatConstraint */ .ty))} in ${config.file}. Change its guards or the constraint.`;
    }
    return clash
        ? `it has both +${clash} and -${clash}. Remove one of them.`
        : `no selection satisfies ${written}. Change its guards.`;
}
function spanOfGuards(entry) {
    const onLine = entry.guards.filter(({ line }) => line === entry.line);
    const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry];
    return { line: entry.line, column: first.column, length: last.column + last.length - first.column };
}
/** Two positive guards mean "both" to Git-MQ and "either" to Mercurial. */
function checkDialect(queue) {
    const { dialect, entries } = queue.series;
    if (dialect === 'suse')
        return [];
    const entry = entries.find(({ guards }) => {
        if (guards.length < 2)
            return false;
        const named = (sign) => new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name));
        const [positives, negatives] = [named('+'), named('-')];
        return positives.size > 1 && [...positives].some((name) => !negatives.has(name));
    });
    if (!entry)
        return [];
    const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}. Set "dialect" to say which is meant.`;
    return [{ rule: 'dialect-sensitive', message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .inSeries */ .LO)(queue, spanOfGuards(entry), entry.name) }];
}


__webpack_exports__.g_ = suggestGuard;
__webpack_exports__.hK = checkGuards;
__webpack_exports__.q0 = notDeclared;
__webpack_exports__.xj = checkDialect;
/***/ }),

/***/ 7390:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5505);
/* harmony import */ var _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3271);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9278);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6883);
/* harmony import */ var _patch_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6274);






/** The most further places that a finding lists. */
const MOST_RELATED = 100;
const LONGEST_EXCERPT = 500;
const linesOfPatch = new WeakMap();
function inSeries(queue, { line, column, length }, patch) {
    if (queue.series.implied) {
        const isFile = patch !== undefined && !patch.includes('*');
        return { patch, file: isFile ? (0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .parentOf */ .gN)(queue.path), patch) : undefined };
    }
    const excerpt = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(queue.series.lines[line - 1] ?? '', LONGEST_EXCERPT);
    return { patch, file: queue.path, line, column, endColumn: column + length, excerpt };
}
function inPatch(patch, line) {
    const lines = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .remembered */ .HK)(linesOfPatch, patch, ({ text }) => new _patch_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .q(text));
    const text = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .readable */ .HD)(lines.slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd();
    const excerpt = text === '' || text.includes('\0') ? undefined : text;
    return {
        patch: patch.entry.name,
        file: patch.path,
        line,
        column: 1,
        endColumn: excerpt ? excerpt.length + 1 : undefined,
        excerpt,
    };
}
function withRelated(finding, related) {
    if (related.length === 0)
        return finding;
    const left = related.length - MOST_RELATED;
    const message = left > 0 ? `${finding.message}\nNot listed: ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(left, 'more place')}.` : finding.message;
    return { ...finding, message, related: related.slice(0, MOST_RELATED) };
}
/** Gives each finding its severity, drops those that are off, and puts the worst first. */
function finish(unrated, rules) {
    const findings = [];
    for (const { rule, severity: own, atMostWarning, ...rest } of unrated) {
        const severity = rules.get(rule) ?? own ?? _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0[rule].severity;
        if (severity !== 'off') {
            findings.push({ rule, severity: atMostWarning && severity === 'error' ? 'warning' : severity, ...rest });
        }
    }
    return worstFirst(findings);
}
function worstFirst(findings) {
    return _settings_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITIES */ .oC.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}


__webpack_exports__.LO = inSeries;
__webpack_exports__.O9 = finish;
__webpack_exports__.a_ = withRelated;
__webpack_exports__.md = worstFirst;
__webpack_exports__.sx = inPatch;
/***/ }),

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

/***/ 4518:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3171);
/* harmony import */ var _guards_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4614);
/* harmony import */ var _guards_space_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1114);




/** The guards of a queue and its config, and the selections that can be made of them. */
class QueueGuards {
    config;
    /** Every name that a patch or the config uses, named selections aside. */
    known = new Set();
    /** The guards that matrices and proofs select from. */
    selectable;
    /** Selections of those guards. */
    space;
    withAnyGuard;
    withoutParked;
    reaches = new Map();
    examples = new Map();
    constructor({ entries }, config) {
        this.config = config;
        for (const { guards } of entries) {
            for (const { name, inverted } of guards)
                if (name || inverted)
                    this.known.add(name);
        }
        for (const name of [
            ...(config.guards ?? []),
            ...config.parked,
            ...config.constraints.flatMap(_guards_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .guardsOfConstraint */ .$z),
        ]) {
            this.known.add(name);
        }
        const barred = new Set([...this.known].filter((name) => !(0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidName */ .uV)(name) || config.parked.has(name) || !this.isLegal(name)));
        this.selectable = (0,_guards_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .sorted */ .IP)(this.known).filter((name) => !barred.has(name));
        this.space = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints, barred);
        this.withAnyGuard = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints);
        this.withoutParked = new _guards_space_js__WEBPACK_IMPORTED_MODULE_2__/* .SelectionSpace */ .j(config.constraints, config.parked);
    }
    /** False if the config declares guards, and not this one. */
    isLegal(name) {
        const { guards, parked } = this.config;
        return !guards || guards.has(name) || parked.has(name);
    }
    reachOf({ condition, guards }) {
        if (guards.length === 0)
            return 'pushable';
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.reaches, condition.key, () => {
            if (this.withoutParked.exampleWhere(condition))
                return 'pushable';
            const switchedOff = guards.some(({ sign, name, inverted }) => sign === '-' && name === '' && !inverted);
            return switchedOff || this.withAnyGuard.exampleWhere(condition) ? 'parked' : 'never';
        });
    }
    /** A selection fit for a matrix row under which the condition holds. */
    exampleFor(condition) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.examples, condition.key, () => this.space.exampleWhere(condition));
    }
}


__webpack_exports__.k = QueueGuards;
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

