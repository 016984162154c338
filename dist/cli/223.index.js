export const id = 223;
export const ids = [223];
export const modules = {

/***/ 3448:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/guard.js
var guard = __webpack_require__(4614);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/constraints.js
var constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/proof/budget.js
var proof_budget = __webpack_require__(2592);
// EXTERNAL MODULE: ./build/proof/prove.js + 4 modules
var prove = __webpack_require__(3963);
// EXTERNAL MODULE: ./build/proof/survey.js
var proof_survey = __webpack_require__(1651);
;// CONCATENATED MODULE: ./build/proof/suggest.js
// Guards that mend a failing patch. None is offered unless it is shown to.






const MOST_CANDIDATES = 12;
/** What the proof of one candidate may take. */
const CANDIDATE_BUDGET = 5000;
/** Guards under which the patch can still be pushed, no longer fails, and makes no other patch fail. */
function suggestGuards(prover, patch, culprit, selection, coverage) {
    const { dialect } = prover.queue.series;
    if (dialect === 'suse')
        return undefined;
    const own = patch.entry.guards;
    const withGuards = (added) => {
        const guards = (0,guard/* distinctGuards */.Pw)([...own, ...added]);
        const condition = (0,guards_condition/* conditionOf */.rI)(guards, dialect);
        return guards.length > own.length && prover.space.exampleWhere(condition)
            ? { guards, condition }
            : undefined;
    };
    const apart = keepingApart(patch, coverage);
    const surely = apart && isOptional(prover, patch) ? withGuards(apart) : undefined;
    if (surely)
        return surely.guards;
    const away = (name) => ({ sign: selection.has(name) ? '-' : '+', name });
    const selectable = (0,guards_condition/* guardsIn */.K4)([culprit.entry.condition]).filter((name) => !prover.space.neverSelected.has(name));
    const additions = [
        ...selectable.slice(0, MOST_CANDIDATES).map((name) => [away(name)]),
        selectable.map(away),
        culprit.entry.guards,
        apart ?? [],
    ];
    const candidates = new Map(additions.flatMap((added) => withGuards(added) ?? []).map((each) => [each.condition.key, each]));
    return [...candidates.values()].find(({ condition }) => mends(prover, patch, condition, coverage))?.guards;
}
/** Negative guards that keep the patch out of every selection that it fails under. */
function keepingApart(patch, { rejected, unlisted, sampled }) {
    if (unlisted.count > 0n || !unlisted.isExact || sampled.length > 0)
        return undefined;
    const own = new Set(patch.entry.guards.map(({ name }) => name));
    const names = new Set();
    for (const { guards } of rejected.filter((witness) => witness.patch === patch)) {
        const name = guards.find((each) => names.has(each)) ?? guards.find((each) => !own.has(each));
        if (name === undefined)
            return undefined;
        names.add(name);
    }
    return [...names].map((name) => ({ sign: '-', name }));
}
/** It needs a guard that nothing else names. Leaving it out then gives what a selection without that guard gives already. */
function isOptional({ queue, space }, { entry }) {
    const positives = entry.guards.filter(({ sign }) => sign === '+');
    if (positives.length !== 1)
        return false;
    const { name } = positives[0];
    return (!space.constraints.some((constraint) => (0,constraints/* guardsOfConstraint */.$z)(constraint).includes(name)) &&
        queue.series.entries.every((other) => other === entry || other.guards.every((guard) => guard.name !== name)));
}
function mends(prover, patch, condition, { rejected }) {
    const size = Math.min(CANDIDATE_BUDGET, Math.floor(prover.budget.left / 2));
    const stillFails = rejected.some((witness) => witness.patch === patch && (0,guards_condition/* holds */.v9)(condition, new Set(witness.guards)));
    if (stillFails || size === 0)
        return false;
    const guarded = { ...patch, entry: { ...patch.entry, condition } };
    const groups = prover.groups
        .filter(({ steps }) => steps.some((step) => step.patch === patch))
        .map((group) => {
        const steps = group.steps.map((step) => (step.patch === patch ? { ...step, patch: guarded } : step));
        return { ...group, steps, conditions: (0,guards_condition/* openConditions */.nM)(steps.map((step) => step.patch.entry.condition)) };
    });
    // A weave does not look behind another patch's failure, so one selection is tried for real.
    const least = prover.space.leastWhere(condition);
    const survey = new proof_survey/* Survey */.B(prover);
    if (groups.some((group) => survey.rejectedUnder(group, least)?.includes(guarded) ?? true))
        return false;
    const budget = new proof_budget/* Budget */._(size);
    const failing = new Set(rejected.map((witness) => witness.patch));
    const isSound = (0,prove/* failsOnlyIn */.fE)({ ...prover, groups, budget }, (other) => failing.has(other));
    prover.budget.spend(Math.ceil(budget.spent * size));
    return isSound;
}

// EXTERNAL MODULE: ./build/text/words.js
var words = __webpack_require__(6883);
;// CONCATENATED MODULE: ./build/gate/verify/commands.js
// The commands that a finding offers, ready to paste.


function flagsFor({ given }, names) {
    return names.flatMap((name) => (given[name] === undefined ? [] : [`--${name}`, given[name]]));
}
function reproduceCommand(settings, guards) {
    const flags = flagsFor(settings, ['queue', 'queues', 'config', 'dialect', 'source', 'fuzz']);
    return ['qgate', ...flags, '--verify', 'selection', '--selected-guards', guards.join(',')]
        .map(words/* shellWord */.r7)
        .join(' ');
}
function guardCommand(settings, { entry }, guards) {
    const name = /^[+-]/.test(entry.name) ? `./${entry.name}` : entry.name;
    return ['git', 'qguard', ...flagsFor(settings, ['queue']), name, '--', ...guards.map(guard/* formatGuard */.RP)]
        .map(words/* shellWord */.r7)
        .join(' ');
}

// EXTERNAL MODULE: ./build/proof/attempt.js + 2 modules
var attempt = __webpack_require__(955);
// EXTERNAL MODULE: ./build/gate/findings.js
var gate_findings = __webpack_require__(7390);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/shape.js
var patch_shape = __webpack_require__(2188);
;// CONCATENATED MODULE: ./build/proof/mismatch.js
// Finds the line that keeps a hunk from the place where it fits best.

/** The line that keeps a hunk from the place where it fits best. Undefined if no line's text does. */
function findMismatch(content, shape, guess) {
    const wanted = (0,patch_shape/* splitLines */.uz)(shape.before);
    const lines = (0,patch_shape/* splitLines */.uz)(content);
    const start = bestStart(lines, wanted, guess);
    const differs = (at) => lines[start + at] !== wanted[at];
    // Fuzz can excuse the outer lines, so those from the first change outward say most.
    let at = wanted.findIndex((_, index) => index >= shape.lead && index < wanted.length - shape.trail && differs(index));
    for (let step = 1; at < 0 && step <= Math.max(shape.lead, shape.trail); step++) {
        const sides = [shape.lead - step, wanted.length - shape.trail - 1 + step];
        at = sides.find((index) => index >= 0 && index < wanted.length && differs(index)) ?? -1;
    }
    return at < 0
        ? undefined
        : { line: Math.max(1, start + at + 1), expected: wanted[at], found: lines[start + at] };
}
/** Each line of the file that the hunk has too votes for the place that would line the two up. */
function bestStart(lines, wanted, guess) {
    const places = new Map();
    wanted.forEach((line, at) => places.set(line, places.has(line) || line.trim().length < 2 ? -1 : at));
    const votes = new Map();
    lines.forEach((line, at) => {
        const place = places.get(line) ?? -1;
        if (place >= 0)
            votes.set(at - place, (votes.get(at - place) ?? 0) + 1);
    });
    let [best, most] = [guess, 0];
    for (const [start, count] of votes) {
        if (count > most || (count === most && Math.abs(start - guess) < Math.abs(best - guess))) {
            ;
            [best, most] = [start, count];
        }
    }
    return best;
}

// EXTERNAL MODULE: ./build/text/encoding.js
var encoding = __webpack_require__(9789);
;// CONCATENATED MODULE: ./build/gate/verify/describe.js
// Says what a misfit is, whatever its cause.





const IS_LINK = 'is a symbolic link, and no patch is applied through one';
const FILE_FAULTS = {
    missing: 'does not exist',
    exists: 'is to be created, but exists with other content',
    done: 'already has this change',
    leftover: 'is to be deleted, but holds lines that the patch does not know',
    'other-bytes': 'is not the binary file that the patch was made for',
    'too-large': `would be ${(0,limits/* pastLimit */.k)('fileBytes')}`,
    'is-folder': 'is to be a file, but is a folder',
    'under-file': 'is to be a folder, but is a file',
    'under-submodule': 'is a submodule',
    'is-link': IS_LINK,
    'under-link': IS_LINK,
};
/** One sentence. It names the patch if that is given. */
function describeMisfit(misfit, patch) {
    const [name, file] = [patch && (0,words/* quote */.hD)(patch.entry.name), (0,words/* quote */.hD)(misfit.path)];
    if (!misfit.hunk) {
        const isGone = misfit.kind === 'done' && misfit.change.action === 'delete';
        return `${name ? `${name} does not go on: ` : ''}${file} ${FILE_FAULTS[isGone ? 'missing' : misfit.kind]}.`;
    }
    const hunk = `Hunk ${misfit.index + 1}${name ? ` of ${name}` : ''}`;
    const line = (at) => `line ${Math.max(1, at + 1)}`;
    switch (misfit.kind) {
        case 'mismatch':
            return `${hunk} has no place in ${file}.`;
        case 'already':
            return `${hunk} seems to be in ${file} already, at ${line(misfit.at)}.`;
        case 'fuzzy':
            return `${hunk} went into ${file} at ${line(misfit.at)} with fuzz ${misfit.fuzz}: its context differs.`;
        case 'ambiguous':
            return `${hunk} went into ${file} at ${line(misfit.at)}, which is not its stated line, and fits at ${line(misfit.elsewhere)} too.`;
    }
}
/** For a hunk that has no place, the line that keeps it from the best one. */
function detailsOf(misfit) {
    if (misfit.kind !== 'mismatch')
        return [];
    const mismatch = findMismatch(misfit.file.text, (0,change_shapes/* shapesOf */.et)(misfit.change)[misfit.index], misfit.at);
    if (!mismatch) {
        return [
            "Its lines are there, but not at the file's edge, in the order or with the final newline that it expects.",
        ];
    }
    const { line, expected, found } = mismatch;
    const spaces = found?.replace(/[ \t]/g, '') === expected.replace(/[ \t]/g, '') ? ' (only white space differs)' : '';
    return [
        `expected: ${quoteLine(expected)}`,
        `   found: ${found === undefined ? 'the edge of the file' : `${quoteLine(found)} at line ${line}${spaces}`}`,
    ];
}
function quoteLine(bytes) {
    return (0,words/* quote */.hD)((0,encoding/* readable */.HD)(bytes.slice(0, 1000)));
}

;// CONCATENATED MODULE: ./build/gate/verify/explain-ambiguous.js






/** One finding for each patch that has a hunk whose place is in doubt. */
function explainAmbiguous(observations, wandering) {
    const doubts = new Map();
    const add = (patch, line, doubt) => void (0,collections/* remembered */.HK)(doubts, patch, () => new Map()).set(line, doubt);
    for (const { patch, ambiguous, selection, isWitness } of observations) {
        const guards = isWitness ? (0,guard/* sorted */.IP)(selection) : undefined;
        for (const misfit of ambiguous) {
            add(patch, (0,attempt/* lineOf */.cA)(misfit), { message: describeMisfit(misfit, patch), guards });
        }
    }
    for (const { patch, group, hunk, landings } of wandering) {
        const places = landings.map(({ guards, line }) => `at line ${line} under ${(0,words/* printable */.g$)((0,words/* describeSelection */.e9)(guards))}`);
        const message = `A hunk of ${(0,words/* quote */.hD)(patch.entry.name)} lands in different places of ${(0,words/* quote */.hD)(group.path)}: ${places.join(', but ')}.`;
        add(patch, hunk.line, { message, guards: landings.at(-1)?.guards });
    }
    return [...doubts].map(([patch, byLine]) => {
        const [first, ...others] = [...byLine].sort(([a], [b]) => a - b);
        const [line, { message, guards }] = first;
        const related = others.map(([line, { message }]) => ({ file: patch.path, line, message }));
        const finding = {
            rule: 'ambiguous-hunk',
            message: `${message} Check the place, and give the hunk more context.`,
            ...(0,gate_findings/* inPatch */.sx)(patch, line),
        };
        return { patch, finding: (0,gate_findings/* withRelated */.a_)(finding, related), guards };
    });
}

;// CONCATENATED MODULE: ./build/gate/verify/explain-coverage.js



/** What the proof left out: failing selections past its cap, and files past its budget. */
function explainCoverage({ queue, budget }, { unlisted, sampled }) {
    const findings = sampled.map(({ group, guards, samples }) => {
        const { entry } = (group.steps.findLast(({ patch }) => patch.entry.guards.length > 0) ?? group.steps[0])
            .patch;
        const paired = guards.length > prove/* MOST_SAMPLED_GUARDS */.mL ? `the first ${prove/* MOST_SAMPLED_GUARDS */.mL}` : 'those guards';
        const message = `${(0,words/* quote */.hD)(group.path)} is patched under ${(0,words/* counted */.hS)(guards.length, 'guard')} (${(0,words/* listed */.KE)(guards)}), and its variants do not fit the budget of ${budget.size}. ` +
            `Only ${samples} were tried, in which every two of ${paired} meet in every valid way. Raise "budget", or add constraints.`;
        return { rule: 'not-proven', message, ...(0,gate_findings/* inSeries */.LO)(queue, entry, entry.name) };
    });
    if (unlisted.count === 0n)
        return findings;
    const count = `${unlisted.isExact ? '' : 'At least '}${(0,words/* withCommas */.rX)(unlisted.count)}`;
    const message = `${count} more of the smallest selections that fail ${unlisted.count === 1n ? 'is' : 'are'} not listed. Mend these, or add constraints, and run again.`;
    return [{ rule: 'does-not-apply', message }, ...findings];
}

// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/proof/hunk-lines.js
var hunk_lines = __webpack_require__(8027);
// EXTERNAL MODULE: ./build/patch/misfit.js
var patch_misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/proof/strip.js
var proof_strip = __webpack_require__(7091);
// EXTERNAL MODULE: ./build/gate/verify/strip.js
var verify_strip = __webpack_require__(6644);
;// CONCATENATED MODULE: ./build/gate/verify/blame.js
// Says what causes a misfit, and what mends it.







const REAL_PATH = 'Make the patch name the real file.';
const ANY_CHANGE = ['change this file', 'change this file'];
const IN_THE_WAY = ['create it', 'remove it'];
const DEEDS = {
    fuzzy: ['change that context', 'supply that context'],
    already: ['make the same change', 'supply what it changes'],
    done: ['make the same change', 'create the file'],
    missing: ['remove the file', 'create the file'],
    exists: IN_THE_WAY,
    'under-file': IN_THE_WAY,
    'under-link': IN_THE_WAY,
    'is-folder': ['put a file in it', 'empty it'],
};
function namesOf(patches) {
    const names = patches.map(({ entry }) => (0,words/* quote */.hD)(entry.name));
    return names.length === 2 ? names.join(' and ') : (0,words/* listed */.KE)(names, 3);
}
class Blame {
    prover;
    /** Nobody knows which files these change. */
    unread;
    constructor(prover) {
        this.prover = prover;
        this.unread = prover.queue.patches.filter((patch) => patch.isEmpty && !(0,queue/* isWhole */.wP)(patch) && patch.absence?.rule !== 'duplicate-patch');
    }
    /** The other patches' part in it, if they have one. */
    culprits(misfit, { kind, patches }, selection) {
        const [names, isOne] = [namesOf(patches), patches.length === 1];
        const [did, would] = misfit.kind === 'mismatch' ? deedsOnLines(misfit, patches) : (DEEDS[misfit.kind] ?? ANY_CHANGE);
        const skipped = patches.find(({ entry }) => !(0,guards_condition/* holds */.v9)(entry.condition, selection));
        const reason = skipped && (0,words/* printable */.g$)((0,guards_condition/* skipReason */.YG)(skipped.entry.condition, selection, this.prover.queue.series.dialect));
        switch (kind) {
            case 'clash':
                return `${names} ${isOne ? did.replace(' ', 's ') : did} before it.`;
            case 'skipped':
                return `${names} would ${would}, but ${isOne ? 'is' : 'are'} skipped (${reason}).`;
            case 'later':
                return `${names} would ${would}, but comes later${reason ? ` and is skipped (${reason})` : ''}.`;
            case 'blocked':
                return `It builds on ${names}, which did not go on.`;
            default:
                return undefined;
        }
    }
    mend(patch, misfit, { kind, patches }, selection) {
        if (kind === 'later')
            return 'Move it up in the series.';
        if (kind === 'blocked')
            return `Mend ${patches.length === 1 ? 'that patch' : 'those'} first.`;
        if (!(0,patch_misfit/* isReject */.U)(misfit))
            return `Check the place, and refresh the patch.${dpkgWarning(this.prover.queue)}`;
        if (kind === 'clash')
            return 'Rebase one on the other, or guard them apart.';
        if (kind === 'skipped')
            return `Give ${patches.length === 1 ? 'the two' : 'them'} the same guards.`;
        return (this.pathMend(patch, misfit) ??
            (kind === 'unknown' ? 'Raise "budget" to learn why.' : this.rebase(patch, selection)));
    }
    pathMend(patch, { kind, change }) {
        const { queue, source } = this.prover;
        if (kind === 'under-submodule')
            return source.submoduleAdvice;
        if (kind === 'too-large')
            return 'Split the file.';
        if (kind === 'is-link' || kind === 'under-link')
            return REAL_PATH;
        const strip = kind === 'missing' || kind === 'done' ? (0,proof_strip/* betterStrip */.x)(change, patch.entry.strip, source) : undefined;
        return strip === undefined
            ? undefined
            : `With ${(0,words/* counted */.hS)(strip, 'folder')} stripped it is there: ${(0,verify_strip/* putStrip */.q)(queue, patch, strip)}.`;
    }
    rebase({ entry }, selection) {
        const unread = this.unread.find((other) => other.entry.index < entry.index && (0,guards_condition/* holds */.v9)(other.entry.condition, selection));
        return `The patch needs rebasing.${unread ? ` Or it builds on ${(0,words/* quote */.hD)(unread.entry.name)}, which could not be read.` : ''}`;
    }
}
function deedsOnLines({ change, index }, others) {
    const { before } = (0,hunk_lines/* linesOf */.Dx)(change)[index];
    const hunks = others
        .flatMap(queue/* changesOf */.fs)
        .filter(({ paths }) => paths.some((path) => change.paths.includes(path)))
        .flatMap(hunk_lines/* linesOf */.Dx);
    const touches = (side) => hunks.some((hunk) => before.some((line) => line.trim() !== '' && hunk[side].has(line)));
    return [
        touches('removed') ? 'change that line' : 'change that place',
        touches('added') ? 'supply that line' : 'clear that place',
    ];
}
function dpkgWarning({ path }) {
    return /(^|\/)debian\/patches\//.test(path)
        ? ' dpkg-source refuses fuzz, so the package will not build until then.'
        : '';
}

;// CONCATENATED MODULE: ./build/gate/verify/explain-merged.js





/** `later` build on it and are merged too. `offFor` is the guard of this source, if another source needs the patch. */
function explainMerged({ series }, patch, later, offFor) {
    const places = (0,queue/* changesOf */.fs)(patch).flatMap((change) => {
        const file = (0,words/* quote */.hD)(change.paths.at(-1));
        const at = (line, message) => ({ file: patch.path, line, message });
        if (change.action === 'delete')
            return [at(change.line, `${file} is already gone.`)];
        if ((0,hunk_lines/* isWholeFile */.kA)(change) || change.hunks.length === 0) {
            return [at(change.line, `${file} already has this change.`)];
        }
        return change.hunks.map(({ line }, index) => at(line, `Hunk ${index + 1} is already in ${file}.`));
    });
    const [first, ...related] = places.sort((a, b) => a.line - b.line);
    const along = later.length > 0 ? `, as is what ${namesOf(later)} ${later.length === 1 ? 'builds' : 'build'} on it` : '';
    const them = later.length > 0 ? 'them' : 'it';
    const advice = offFor
        ? `Another source needs it, so guard ${them} off with -${offFor}${series.implied ? ' in a series' : ''}.`
        : `Drop ${them}: nothing is lost.`;
    const message = `All of ${(0,words/* quote */.hD)(patch.entry.name)} is already in the source${along}. ${advice}\n${first.message}`;
    return {
        fate: 'merged',
        culprits: [],
        finding: (0,gate_findings/* withRelated */.a_)({ rule: 'already-applied', message, ...(0,gate_findings/* inPatch */.sx)(patch, first.line) }, related),
    };
}

;// CONCATENATED MODULE: ./build/gate/verify/describe-share.js


function amountOf({ added, removed }) {
    const { of, unmet } = added.of > 0 ? added : removed;
    return of > 0 ? { lines: of - unmet, of } : undefined;
}
/** The lines of the message. `place` describes where the finding points. */
function describeShare(name, share, place) {
    const adds = share.added.of > 0;
    const found = amountOf(share);
    const amount = found
        ? `: ${(0,words/* withCommas */.rX)(found.lines)} of its ${(0,words/* counted */.hS)(found.of, adds ? 'new line' : 'removed line')} ${found.lines === 1 ? 'is' : 'are'} ${adds ? 'there' : 'gone'}`
        : '';
    const { examples } = adds ? share.added : share.removed;
    return [
        `${name} seems to be already in the source, in part or in another form${amount}. Compare the two, and keep what the source lacks.`,
        place,
        ...examples().map((line) => `${adds ? 'lacks' : 'still has'}: ${quoteLine(line.trim())}`),
    ];
}

// EXTERNAL MODULE: ./build/gate/verify/fates.js
var verify_fates = __webpack_require__(6593);
;// CONCATENATED MODULE: ./build/gate/verify/explain.js
// Puts what was observed of a patch into findings, one for each cause, each with the fate that it means.








const REPEATS = 'The source already has lines that the patch adds, so they may be there twice. ';
/** Comparing a hunk with its file costs the size of the file. */
const MOST_DETAILED = 10;
class Explainer {
    prover;
    blame;
    constructor(prover) {
        this.prover = prover;
        this.blame = new Blame(prover);
    }
    /** A selection that was found to fail is itself the cause, so it gets one finding. */
    explain(observation) {
        const { diagnoses, isWitness } = observation;
        const isOwn = ({ cause }) => cause.kind === 'source';
        const worstFirst = diagnoses.toSorted((a, b) => (0,verify_fates/* rankOf */.IQ)(fateOf(b)) - (0,verify_fates/* rankOf */.IQ)(fateOf(a)) || Number(isOwn(b)) - Number(isOwn(a)));
        const [worst, ...others] = worstFirst;
        if (isWitness && worst?.misfits.some(patch_misfit/* isReject */.U))
            return [this.explainCause(observation, worst, others)];
        return worstFirst.map((diagnosis) => this.explainCause(observation, diagnosis, []));
    }
    explainCause({ patch, selection, isWitness }, diagnosis, others) {
        const { cause, share, mayRepeat } = diagnosis;
        // A hunk that is there already is a poor example of why a patch needs rebasing.
        const example = cause.kind === 'source' && !share ? diagnosis.misfits.find((misfit) => !(0,patch_misfit/* isThere */.$)(misfit)) : undefined;
        const misfits = example
            ? [example, ...diagnosis.misfits.filter((misfit) => misfit !== example)]
            : diagnosis.misfits;
        const [name, first] = [(0,words/* quote */.hD)(patch.entry.name), misfits[0]];
        const fate = fateOf(diagnosis);
        const mend = () => (mayRepeat ? REPEATS : '') + this.blame.mend(patch, first, cause, selection);
        let lines;
        if (share && !mayRepeat)
            lines = describeShare(name, share, describeMisfit(first));
        else if (fate === 'blocked') {
            const files = new Set(misfits.map(({ path }) => path));
            const deed = `${namesOf(cause.patches)} ${cause.patches.length === 1 ? 'does' : 'do'}`;
            const where = files.size === 1 ? (0,words/* quote */.hD)(first.path) : (0,words/* counted */.hS)(files.size, 'file');
            lines = [`${name} could not be tried: it builds on what ${deed} to ${where}. ${mend()}`];
        }
        else {
            const sentences = [describeMisfit(first, patch), this.blame.culprits(first, cause, selection), mend()];
            lines = [sentences.filter(Boolean).join(' '), ...detailsOf(first)];
        }
        const isDetailed = !isWitness && fate === 'conflicts';
        const further = [
            ...misfits.slice(fate === 'blocked' ? 0 : 1).map((misfit) => ({ misfit, cause: undefined })),
            ...others.flatMap((other) => other.misfits.map((misfit) => ({ misfit, cause: other.cause }))),
        ];
        const related = further.map(({ misfit, cause }, at) => {
            const sentences = [describeMisfit(misfit), cause && this.blame.culprits(misfit, cause, selection)];
            const details = isDetailed && at < MOST_DETAILED ? detailsOf(misfit) : [];
            return {
                file: patch.path,
                line: (0,attempt/* lineOf */.cA)(misfit),
                message: [sentences.filter(Boolean).join(' '), ...details].join('\n'),
            };
        });
        const causes = [cause, ...others.filter((other) => fateOf(other) === fate).map((other) => other.cause)];
        const culprits = [...new Set(causes.flatMap(({ patches }) => patches))].sort((a, b) => a.entry.index - b.entry.index);
        const place = fate === 'blocked'
            ? (0,gate_findings/* inSeries */.LO)(this.prover.queue, patch.entry, patch.entry.name)
            : (0,gate_findings/* inPatch */.sx)(patch, (0,attempt/* lineOf */.cA)(first));
        return {
            fate,
            found: share && amountOf(share),
            culprits,
            finding: (0,gate_findings/* withRelated */.a_)({
                rule: ruleOf(diagnosis, others),
                message: lines.join('\n'),
                ...place,
                ...(culprits.length > 0 && { because: culprits.map(({ entry }) => entry.name) }),
            }, related),
        };
    }
}
function fateOf({ cause, misfits, share }) {
    if (share)
        return 'partly-merged';
    if (cause.kind === 'blocked')
        return 'blocked';
    return misfits.some(patch_misfit/* isReject */.U) ? 'conflicts' : 'drifted';
}
function ruleOf(diagnosis, others) {
    const own = [diagnosis, ...others].filter(({ cause }) => cause.kind !== 'blocked');
    const misfits = own.flatMap((each) => each.misfits);
    if (misfits.length === 0)
        return 'not-tried';
    if (!misfits.some(patch_misfit/* isReject */.U))
        return 'fuzzy-hunk';
    if (misfits.some(({ kind }) => kind === 'is-link' || kind === 'under-link'))
        return 'unsafe-path';
    // The source alone makes a change seem done only by having it, or under the wrong -p.
    const isMisread = own.some(({ cause, share }) => cause.kind === 'source' && !share);
    return misfits.every(patch_misfit/* isThere */.$) && !isMisread ? 'already-applied' : 'does-not-apply';
}

;// CONCATENATED MODULE: ./build/gate/verify/judge.js
// From all that was found on one source to its findings and fates.











function judge({ prover, examination, tried, named }, settings, isNeededElsewhere = () => false) {
    const { queue, source } = prover;
    const { merged, observations, coverage } = examination;
    const fates = (0,verify_fates/* untriedFates */.r1)(queue);
    for (const { entry } of tried) {
        const fate = fates[entry.index];
        if (fate.fate === 'untried')
            fate.fate = 'applies';
    }
    const found = [];
    const placed = (finding, guards, mend) => {
        const lines = [finding.message];
        if (named)
            lines.push(`   source: ${(0,words/* printable */.g$)(named.folder)}`);
        if (guards) {
            lines.push(`selection: ${(0,words/* describeSelection */.e9)(guards)}`, `reproduce: ${reproduceCommand(settings, guards)}`);
        }
        if (mend)
            lines.push(`     mend: ${mend}`);
        return {
            ...finding,
            message: lines.join('\n'),
            ...(guards && { selection: guards }),
            ...(named && { source: named.folder }),
        };
    };
    const record = (patch, explained, guards, mend) => {
        const finding = placed(explained.finding, guards, mend);
        const { because, selection, source } = finding;
        const { name, index } = patch.entry;
        const neededElsewhere = (explained.fate === 'merged' && isNeededElsewhere(patch)) || undefined;
        const fate = {
            name,
            fate: explained.fate,
            because,
            selection,
            source,
            found: explained.found,
            neededElsewhere,
        };
        found.push({ patch, finding });
        fates[index] = (0,verify_fates/* worseOf */.WD)(fates[index], withoutGaps(fate));
    };
    const tellMerged = (patch) => explainMerged(queue, patch, merged.get(patch), isNeededElsewhere(patch) ? named?.guard : undefined);
    const explainer = new Explainer(prover);
    const mends = new Map();
    for (const observation of observations) {
        const { patch, selection, isWitness } = observation;
        const guards = isWitness ? (0,guard/* sorted */.IP)(selection) : undefined;
        for (const explained of merged.has(patch) ? [tellMerged(patch)] : explainer.explain(observation)) {
            const [culprit] = explained.culprits;
            const suggest = () => {
                const suggested = suggestGuards(prover, patch, culprit, selection, coverage);
                return suggested && guardCommand(settings, patch, suggested);
            };
            const isClash = guards && culprit && explained.fate === 'conflicts';
            record(patch, explained, guards, isClash ? (0,collections/* remembered */.HK)(mends, patch, suggest) : undefined);
        }
    }
    for (const patch of merged.keys()) {
        if (fates[patch.entry.index].fate !== 'merged')
            record(patch, tellMerged(patch));
    }
    for (const { patch, finding, guards } of explainAmbiguous(observations, coverage?.wandering ?? [])) {
        found.push({ patch, finding: placed(finding, guards) });
    }
    const others = [...(coverage ? explainCoverage(prover, coverage) : []), ...(0,verify_strip/* checkStrip */.r)(queue, tried, source)];
    const inOrder = found
        .sort((a, b) => a.patch.entry.index - b.patch.entry.index)
        .map(({ finding }) => finding);
    return { findings: [...inOrder, ...others.map((finding) => placed(finding))], fates };
}
function withoutGaps(fields) {
    return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}


__webpack_exports__.S = judge;
/***/ }),

/***/ 6644:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _proof_strip_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7091);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6883);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7390);



function checkStrip(queue, patches, source) {
    return patches.flatMap((patch) => {
        const misplaced = (0,_proof_strip_js__WEBPACK_IMPORTED_MODULE_0__/* .misplacedFile */ .P)(patch, source);
        if (!misplaced)
            return [];
        const { change, strip, meant } = misplaced;
        const message = `${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(patch.entry.name)} creates ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(change.paths[0])}, but its header suggests ${(0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(meant)}. If so, ${putStrip(queue, patch, strip)}.`;
        return [{ rule: 'suspicious-strip', message, ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .inPatch */ .sx)(patch, change.line) }];
    });
}
function putStrip({ series }, { entry }, strip) {
    if (series.implied)
        return `put -p${strip} after the pattern in "queue"`;
    return `put -p${strip} after its ${entry.pattern ? 'pattern' : 'name'} in the series`;
}


__webpack_exports__.q = putStrip;
__webpack_exports__.r = checkStrip;
/***/ }),

/***/ 5901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5505);
/* harmony import */ var _node_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7430);
// Sets of selections as binary decision diagrams. Equal sets are the same number.


const ALL = 0;
const NONE = 1;
const [AND, MEETS, SOME_CHOICE] = [0, 1, 2];
/** Operations recurse once for each variable on a path, and the call stack has room for about this many. */
const DEEPEST = 4000;
function not(diagram) {
    return diagram ^ 1;
}
class Diagrams {
    neverSelected;
    meter;
    /** For each variable its guard, or nothing for an open choice. */
    guards = [];
    table;
    ofGuards = new Map();
    ofConditions = new Map();
    constructor(neverSelected, meter) {
        this.neverSelected = neverSelected;
        this.meter = meter;
        this.table = new _node_table_js__WEBPACK_IMPORTED_MODULE_0__/* .NodeTable */ .R(1, meter);
    }
    selected(guard) {
        return this.neverSelected.has(guard)
            ? NONE
            : (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(this.ofGuards, guard, () => this.addVariable(guard));
    }
    /** Stands for something that is true under some selections, without saying which. */
    openChoice() {
        return this.addVariable(undefined);
    }
    where({ key, tests, otherwise }) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .remembered */ .HK)(this.ofConditions, key, () => tests.reduceRight((rest, { guard, selected, push }) => this.choose(this.selected(guard) ^ Number(!selected), push ? ALL : NONE, rest), otherwise ? ALL : NONE));
    }
    and(a, b, depth = 0) {
        if (a > b)
            return this.and(b, a, depth);
        if (a === ALL || a === b)
            return b;
        if (a === NONE || a === not(b))
            return NONE;
        const known = this.table.recall(AND, a, b);
        if (known >= 0)
            return known;
        if (depth > DEEPEST)
            this.meter(Infinity);
        const top = Math.max(this.top(a), this.top(b));
        const low = this.and(this.low(a, top), this.low(b, top), depth + 1);
        const high = this.and(this.high(a, top), this.high(b, top), depth + 1);
        return this.table.remember(AND, a, b, this.node(top, low, high));
    }
    or(a, b) {
        return not(this.and(not(a), not(b)));
    }
    choose(test, then, otherwise) {
        return then === otherwise ? then : this.or(this.and(test, then), this.and(not(test), otherwise));
    }
    /** Whether the two have a selection in common. Unlike `and`, it makes no node. */
    meets(a, b) {
        if (a > b)
            return this.meets(b, a);
        if (a === NONE || b === NONE || a === not(b))
            return false;
        if (a === ALL || a === b)
            return true;
        const known = this.table.recall(MEETS, a, b);
        if (known >= 0)
            return known === 1;
        const top = Math.max(this.top(a), this.top(b));
        const meets = this.meets(this.low(a, top), this.low(b, top)) || this.meets(this.high(a, top), this.high(b, top));
        return this.table.remember(MEETS, a, b, Number(meets)) === 1;
    }
    /** The selections that are in it if the open choices fall its way. */
    possibly(diagram) {
        return this.forSome(diagram, SOME_CHOICE, (variable) => this.guards[variable] === undefined);
    }
    /** Those that are in it however they fall. */
    surely(diagram) {
        return not(this.possibly(not(diagram)));
    }
    /** The same whether the guard is selected or not: in it if either is. */
    ignoring(diagram, guard) {
        const own = this.top(this.selected(guard));
        return this.forSome(diagram, SOME_CHOICE + 1 + own, (variable) => variable === own, own);
    }
    guardsIn(diagram) {
        const names = new Set();
        const nodes = new Set([diagram & ~1]);
        for (const node of nodes) {
            if (node === ALL)
                continue;
            const top = this.top(node);
            if (this.guards[top] !== undefined)
                names.add(this.guards[top]);
            nodes.add(this.low(node, top) & ~1).add(this.high(node, top) & ~1);
        }
        this.meter(nodes.size);
        return names;
    }
    top(diagram) {
        return this.table.nodes[3 * (diagram >> 1)];
    }
    /** What is left without the variable, which must be the top one or above it. */
    low(diagram, variable) {
        return this.top(diagram) === variable
            ? this.table.nodes[3 * (diagram >> 1) + 1] ^ (diagram & 1)
            : diagram;
    }
    high(diagram, variable) {
        return this.top(diagram) === variable
            ? this.table.nodes[3 * (diagram >> 1) + 2] ^ (diagram & 1)
            : diagram;
    }
    forSome(diagram, operation, isFree, lowest = 0) {
        const top = this.top(diagram);
        if (top < lowest || top < 0)
            return diagram;
        const known = this.table.recall(operation, diagram, 0);
        if (known >= 0)
            return known;
        const low = this.forSome(this.low(diagram, top), operation, isFree, lowest);
        const high = this.forSome(this.high(diagram, top), operation, isFree, lowest);
        return this.table.remember(operation, diagram, 0, isFree(top) ? this.or(low, high) : this.node(top, low, high));
    }
    addVariable(guard) {
        return this.node(this.guards.push(guard) - 1, NONE, ALL);
    }
    node(variable, low, high) {
        if (low === high)
            return low;
        // Of a set and its opposite, only the one with an even `high` is stored.
        const flip = high & 1;
        return (this.table.node(variable, low ^ flip, high ^ flip) << 1) ^ flip;
    }
}


__webpack_exports__.AU = not;
__webpack_exports__.fC = Diagrams;
__webpack_exports__.x3 = NONE;
__webpack_exports__.y2 = ALL;
/***/ }),

/***/ 1963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _diagrams_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5901);
/* harmony import */ var _guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4614);
/* harmony import */ var _node_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7430);
// Lists of selections, however long, as zero-suppressed decision diagrams.




const NO_SELECTIONS = 0;
/** The one selection that has no guard. */
const ONLY_EMPTY = 1;
const [UNION, COMMON, NOT_ABOVE, SMALLEST] = [0, 1, 2, 3];
class Families {
    diagrams;
    table;
    counts = new Map([
        [NO_SELECTIONS, 0n],
        [ONLY_EMPTY, 1n],
    ]);
    /** For each family, a bit for each size that a member has. */
    sizes = new Map(this.counts);
    constructor(diagrams) {
        this.diagrams = diagrams;
        this.table = new _node_table_js__WEBPACK_IMPORTED_MODULE_1__/* .NodeTable */ .R(2, diagrams.meter);
    }
    of(guards) {
        const { diagrams } = this;
        const variables = [...guards].map((guard) => diagrams.top(diagrams.selected(guard)));
        if (variables.includes(-1))
            return NO_SELECTIONS;
        return variables
            .sort((a, b) => a - b)
            .reduce((rest, top) => this.node(top, NO_SELECTIONS, rest), ONLY_EMPTY);
    }
    /** The selections of a set of which no part is in it too. The set must have no open choice. */
    smallestIn(diagram) {
        if (diagram === _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2 || diagram === _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
            return diagram === _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2 ? ONLY_EMPTY : NO_SELECTIONS;
        const known = this.table.recall(SMALLEST, diagram, 0);
        if (known >= 0)
            return known;
        const top = this.diagrams.top(diagram);
        const low = this.smallestIn(this.diagrams.low(diagram, top));
        const high = this.notAbove(this.smallestIn(this.diagrams.high(diagram, top)), low);
        return this.table.remember(SMALLEST, diagram, 0, this.node(top, low, high));
    }
    /** Of two families of smallest selections, those that stay smallest among all. */
    smallestOfBoth(a, b) {
        const kept = this.notAbove(a, b);
        return this.union(kept, this.notAbove(b, kept));
    }
    union(a, b) {
        if (a > b)
            return this.union(b, a);
        if (a === NO_SELECTIONS || a === b)
            return b;
        return this.byParts(UNION, a, b, (x, y) => this.union(x, y));
    }
    common(a, b) {
        if (a > b)
            return this.common(b, a);
        if (a === NO_SELECTIONS || a === b)
            return a;
        return this.byParts(COMMON, a, b, (x, y) => this.common(x, y));
    }
    /** The members of `a` that hold no member of `b`. */
    notAbove(a, b) {
        if (a === NO_SELECTIONS || b === NO_SELECTIONS)
            return a;
        if (b === ONLY_EMPTY || a === b)
            return NO_SELECTIONS;
        const top = this.top(a);
        if (this.top(b) > top)
            return this.notAbove(a, this.low(b, this.top(b)));
        const known = this.table.recall(NOT_ABOVE, a, b);
        if (known >= 0)
            return known;
        const low = this.notAbove(this.low(a, top), this.low(b, top));
        const high = this.notAbove(this.notAbove(this.high(a, top), this.low(b, top)), this.high(b, top));
        return this.table.remember(NOT_ABOVE, a, b, this.node(top, low, high));
    }
    count(family) {
        const top = this.top(family);
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.counts, family, () => this.count(this.low(family, top)) + this.count(this.high(family, top)));
    }
    /** The shortest first. */
    *members(family) {
        for (let [size, sizes] = [0, this.sizesOf(family)]; sizes > 0n; size++, sizes >>= 1n) {
            yield* this.ofSize(family, size, []);
        }
    }
    *ofSize(family, size, chosen) {
        if (size < 0 || ((this.sizesOf(family) >> BigInt(size)) & 1n) === 0n)
            return;
        if (size === 0) {
            yield (0,_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .sorted */ .IP)(chosen);
            return;
        }
        const top = this.top(family);
        yield* this.ofSize(this.low(family, top), size, chosen);
        yield* this.ofSize(this.high(family, top), size - 1, [...chosen, this.diagrams.guards[top]]);
    }
    sizesOf(family) {
        const top = this.top(family);
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.sizes, family, () => this.sizesOf(this.low(family, top)) | (this.sizesOf(this.high(family, top)) << 1n));
    }
    byParts(operation, a, b, combine) {
        const known = this.table.recall(operation, a, b);
        if (known >= 0)
            return known;
        const top = Math.max(this.top(a), this.top(b));
        const low = combine(this.low(a, top), this.low(b, top));
        return this.table.remember(operation, a, b, this.node(top, low, combine(this.high(a, top), this.high(b, top))));
    }
    top(family) {
        return this.table.nodes[3 * family];
    }
    low(family, variable) {
        return this.top(family) === variable ? this.table.nodes[3 * family + 1] : family;
    }
    high(family, variable) {
        return this.top(family) === variable ? this.table.nodes[3 * family + 2] : NO_SELECTIONS;
    }
    node(variable, low, high) {
        return high === NO_SELECTIONS ? low : this.table.node(variable, low, high);
    }
}


__webpack_exports__.R = Families;
__webpack_exports__.y = NO_SELECTIONS;
/***/ }),

/***/ 7430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// The store behind decision diagrams: each node once, and a cache of what was worked out from pairs of them.
const FIRST_SIZE = 1 << 10;
/** The meter is told in batches, since a step takes less time than a call. */
const BATCH = 256;
function hashOf(a, b, c) {
    const mixed = Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b) + Math.imul(c, 0xc2b2ae35);
    return mixed ^ (mixed >>> 15);
}
class NodeTable {
    meter;
    /** For each node its variable, then where it leads without it and with it. Later variables are nearer the top. */
    nodes = new Int32Array(3 * FIRST_SIZE);
    slots = new Int32Array(2 * FIRST_SIZE);
    cache = new Int32Array(4 * FIRST_SIZE).fill(-1);
    count;
    steps = 0;
    constructor(leaves, meter) {
        this.meter = meter;
        this.count = leaves;
        this.nodes.fill(-1, 0, 3 * leaves);
    }
    node(variable, low, high) {
        const { nodes, slots } = this;
        const mask = slots.length - 1;
        let slot = hashOf(variable, low, high) & mask;
        for (let node; (node = slots[slot]) !== 0; slot = (slot + 1) & mask) {
            if (nodes[3 * node] === variable && nodes[3 * node + 1] === low && nodes[3 * node + 2] === high) {
                return node;
            }
        }
        const node = (slots[slot] = this.count++);
        nodes[3 * node] = variable;
        nodes[3 * node + 1] = low;
        nodes[3 * node + 2] = high;
        if (3 * this.count === nodes.length)
            this.grow();
        return node;
    }
    /** The result of an operation, or -1 if it is not known. Not knowing counts as a step. */
    recall(operation, a, b) {
        const { cache } = this;
        const at = (hashOf(operation, a, b) << 2) & (cache.length - 1);
        if (cache[at] === a && cache[at + 1] === b && cache[at + 2] === operation)
            return cache[at + 3];
        if (++this.steps % BATCH === 0)
            this.meter(BATCH);
        return -1;
    }
    remember(operation, a, b, result) {
        const { cache } = this;
        const at = (hashOf(operation, a, b) << 2) & (cache.length - 1);
        cache[at] = a;
        cache[at + 1] = b;
        cache[at + 2] = operation;
        return (cache[at + 3] = result);
    }
    grow() {
        const nodes = new Int32Array(2 * this.nodes.length);
        nodes.set(this.nodes);
        const slots = new Int32Array(2 * this.slots.length);
        const mask = slots.length - 1;
        for (let node = 0; node < this.count; node++) {
            if (nodes[3 * node] < 0)
                continue;
            let slot = hashOf(nodes[3 * node], nodes[3 * node + 1], nodes[3 * node + 2]) & mask;
            while (slots[slot] !== 0)
                slot = (slot + 1) & mask;
            slots[slot] = node;
        }
        this.nodes = nodes;
        this.slots = slots;
        this.cache = new Int32Array(2 * this.cache.length).fill(-1);
    }
}


__webpack_exports__.R = NodeTable;
/***/ }),

/***/ 1074:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _constraints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3171);
/* harmony import */ var _diagrams_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5901);
/* harmony import */ var _families_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1963);




/** The selections that meet a constraint. `selected` gives the set for each guard. */
function meeting(diagrams, constraint, selected = (guard) => diagrams.selected(guard)) {
    const members = constraint.guards.map(selected).sort((a, b) => diagrams.top(a) - diagrams.top(b));
    const all = (sets) => sets.reduce((a, b) => diagrams.and(a, b), _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2);
    if (constraint.kind === 'requires')
        return diagrams.or((0,_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(selected(constraint.guard)), all(members));
    if (constraint.kind === 'forbid') {
        return (0,_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(all([...members, ...constraint.without.map(selected).map(_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)]));
    }
    let [none, one] = [_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2, _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3];
    for (const member of members) {
        ;
        [none, one] = [diagrams.and(none, (0,_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(member)), diagrams.choose(member, none, one)];
    }
    return constraint.kind === 'exactly-one' ? one : diagrams.or(none, one);
}
/**
 * Finds the smallest valid selections of a set. It never makes the set of all valid selections, which hundreds of
 * `forbid` entries would make huge.
 */
class SmallestValid {
    diagrams;
    families;
    /** The entries of `forbid` with only positive guards. They rule out all that holds them, so they can wait till last. */
    forbidden = _families_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SELECTIONS */ .y;
    /** Those that are not in `forbidden` yet, since putting them there is work that a budget may refuse. */
    waiting = [];
    others = [];
    known = new Map();
    constructor(diagrams, constraints) {
        this.diagrams = diagrams;
        this.families = new _families_js__WEBPACK_IMPORTED_MODULE_1__/* .Families */ .R(diagrams);
        for (const constraint of constraints)
            this.add(constraint);
    }
    add(constraint) {
        if (onlyExcludes(constraint))
            this.waiting.push(constraint);
        else {
            this.others.push(constraint);
            this.known.clear();
        }
    }
    in(diagram) {
        if (diagram === _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
            return _families_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_SELECTIONS */ .y;
        const { families, waiting } = this;
        for (; waiting.length > 0; waiting.pop()) {
            this.forbidden = families.union(this.forbidden, families.of(waiting.at(-1).guards));
        }
        const smallest = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.known, diagram, () => families.smallestIn(this.constrained(diagram)));
        return families.notAbove(smallest, this.forbidden);
    }
    /** A smallest selection has only guards that the set or a constraint asks for, so the others are taken as off. */
    constrained(diagram) {
        const { diagrams, others } = this;
        if (others.length === 0)
            return diagram;
        const asked = diagrams.guardsIn(diagram);
        for (let before = -1; before < asked.size;) {
            before = asked.size;
            diagrams.meter(others.length);
            for (const constraint of others) {
                if (!asksForMore(constraint, asked))
                    continue;
                for (const guard of (0,_constraints_js__WEBPACK_IMPORTED_MODULE_0__/* .guardsOfConstraint */ .$z)(constraint))
                    asked.add(guard);
            }
        }
        const selected = (guard) => (asked.has(guard) ? diagrams.selected(guard) : _diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3);
        return others.reduce((set, constraint) => diagrams.and(set, meeting(diagrams, constraint, selected)), diagram);
    }
}
function onlyExcludes(constraint) {
    return constraint.kind === 'forbid' && constraint.without.length === 0;
}
function asksForMore(constraint, asked) {
    if (constraint.kind === 'requires')
        return asked.has(constraint.guard);
    if (constraint.kind === 'forbid')
        return constraint.guards.every((guard) => asked.has(guard));
    return constraint.kind === 'exactly-one';
}


__webpack_exports__.G = meeting;
__webpack_exports__.m = SmallestValid;
/***/ }),

/***/ 955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/apply-change.js
var apply_change = __webpack_require__(886);
// EXTERNAL MODULE: ./build/text/scratch.js
var scratch = __webpack_require__(4788);
// EXTERNAL MODULE: ./build/patch/marks.js
var marks = __webpack_require__(967);
;// CONCATENATED MODULE: ./build/patch/line-buffer.js
// A file that is edited in place: a gap buffer of its lines, with the gap at the line that a hunk has reached.


const USUAL_ROOM = 1024 * 1024;
/** The room is kept for the next file, and its table of lines can be four times as large. */
const MOST_ROOM = 16 * 1024 * 1024;
let kept;
/** The results of many files share one block, since making a buffer costs more than filling a small one. */
let block = { ...(0,scratch/* roomFor */.N_)(0), size: 0, used: 0 };
/** Every line ends in a newline. All buffers share their room, so each lasts only until the next is made. */
class LineBuffer {
    store;
    starts;
    /** In bytes. */
    size;
    /** How much of the store is taken. */
    stored;
    /** The lines are those of `starts` before `above` and from `below` on. */
    above = 0;
    below;
    constructor(
    /** The text that the file began as, and then each hunk. */
    store, 
    /** Where each line is in the store. */
    starts, size) {
        this.store = store;
        this.starts = starts;
        this.size = this.stored = size;
        this.below = starts.length;
        for (let start = 0; start < size; start += (0,scratch/* lengthOfLine */.sM)(store.view, start))
            starts[this.above++] = start;
    }
    /** Undefined if the file lacks its last newline, or is too large together with the hunks that are to come. */
    static of(bytes, sizeOfHunks) {
        const size = bytes.length + sizeOfHunks;
        if (size > MOST_ROOM || (bytes.length > 0 && bytes[bytes.length - 1] !== marks/* NEWLINE */.Xy))
            return undefined;
        if (!kept || kept.starts.length < size) {
            const room = Math.max(USUAL_ROOM, Math.min(MOST_ROOM, 2 * size));
            kept = { store: (0,scratch/* roomFor */.N_)(room), starts: new Int32Array(room) };
        }
        kept.store.bytes.set(bytes);
        return new LineBuffer(kept.store, kept.starts, bytes.length);
    }
    /** False unless each hunk fits exactly where it says, below the last. The buffer is of no use then. */
    apply(hunks, reverse) {
        const countBefore = this.count;
        for (let index = 0; index < hunks.length; index++) {
            const hunk = hunks[index];
            const stated = reverse ? hunk.newStart : hunk.oldStart;
            if (hunk.crlf || hunk.blankTail > 0 || stated > countBefore)
                return false;
            const line = Math.max(0, stated - 1) + this.count - countBefore;
            if (index > 0 && line < this.above)
                return false;
            this.moveGapTo(line);
            const { below } = this;
            if (!this.passOver(hunk.body, reverse ? marks/* MINUS */.N5 : marks/* PLUS */.b9))
                return false;
            // Without old lines, a hunk's header counts otherwise, and its line ends are those of its neighbours.
            if (this.below === below && (countBefore > 0 || hunks.length > 1))
                return false;
        }
        return true;
    }
    joined() {
        this.moveGapTo(this.count);
        const { store, starts, above, size } = this;
        if (block.used + size > block.size) {
            const room = Math.max(size, USUAL_ROOM);
            block = { ...(0,scratch/* roomFor */.N_)(room), size: room, used: 0 };
        }
        const { bytes, view, used } = block;
        for (let line = 0, end = used; line < above; line++)
            end += (0,scratch/* copyLine */.Sj)(store.view, starts[line], view, end);
        return bytes.subarray(used, (block.used += size));
    }
    get count() {
        return this.above + this.starts.length - this.below;
    }
    moveGapTo(line) {
        const { starts, above, below } = this;
        this.below += line - above;
        this.above = line;
        if (line < above)
            starts.copyWithin(this.below, line, above);
        else
            starts.copyWithin(above, below, this.below);
    }
    /** Moves the gap down through a hunk's lines. `adds` is the mark of those that go in. */
    passOver(body, adds) {
        const { starts } = this;
        const { bytes, view } = this.store;
        let { above, below, stored: at, size } = this;
        const end = at + bytes.write(body, at, 'latin1');
        if (end === at || bytes[end - 1] !== marks/* NEWLINE */.Xy)
            return false;
        let lead = -1;
        let context = 0;
        for (let length; at < end; at += length) {
            const mark = bytes[at++];
            if (mark === adds) {
                starts[above++] = at;
                size += length = (0,scratch/* lengthOfLine */.sM)(view, at);
            }
            else {
                if ((mark !== marks/* SPACE */.t6 && mark !== marks/* PLUS */.b9 && mark !== marks/* MINUS */.N5) || below === starts.length)
                    return false;
                const start = starts[below++];
                length = (0,scratch/* sameLine */.tW)(view, at, start);
                if (length === 0)
                    return false;
                if (mark === marks/* SPACE */.t6) {
                    starts[above++] = start;
                    context++;
                    continue;
                }
                size -= length;
            }
            if (lead < 0)
                lead = context;
            context = 0;
        }
        this.above = above;
        this.below = below;
        this.stored = end;
        this.size = size;
        // A hunk with less context below than above is looked for at the end of the file first.
        return context >= lead || below === starts.length;
    }
}

// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
;// CONCATENATED MODULE: ./build/patch/apply-exactly.js
// The short way through all the changes of one file, where every hunk fits byte for byte at the line that it names.
// It gives what `applyPatch` would, and gives up on anything else.




/** The changes name `path` alone. False if they need a closer look, and the tree is then as it was. */
function applyExactly(tree, path, changes) {
    if (!changes.every(apply_change/* isOfPlainText */.RX))
        return false;
    const old = tree.file(path);
    if (old ? old.mode === patch/* LINK */.ps : !(0,apply_change/* isFree */.xp)(tree, path))
        return false;
    const lines = LineBuffer.of(old?.borrowBytes?.() ?? Buffer.from(old?.content ?? '', 'latin1'), sizeOfHunks(changes));
    if (!lines)
        return false;
    let mode = old?.mode;
    for (let next = 0; next < changes.length; next++) {
        const change = changes[next];
        if ((change.action === 'create') !== (mode === undefined))
            return false;
        if (!lines.apply(change.hunks, change.reverse))
            return false;
        if (change.action === 'delete' && lines.size > 0)
            return false;
        mode = change.action === 'delete' ? undefined : (0,apply_change/* modeAfter */.Uh)(change, mode);
    }
    tree.set(path, mode === undefined ? null : new patch_tree/* FinishedFile */.Pv(lines.joined(), mode));
    return true;
}
function sizeOfHunks(changes) {
    let size = 0;
    for (let next = 0; next < changes.length; next++) {
        const { hunks } = changes[next];
        for (let index = 0; index < hunks.length; index++)
            size += hunks[index].body.length;
    }
    return size;
}

// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
;// CONCATENATED MODULE: ./build/proof/attempt.js
// Pushes patches in memory, and gathers their misfits.








/** A patch that was not read whole stays off. */
function tryStep(tree, { patch, changes }, fuzz) {
    return (0,queue/* isWhole */.wP)(patch) ? (0,apply_patch/* applyPatch */.X)(tree, changes, patch.entry.fuzz ?? fuzz) : [];
}
/** Pushes the steps in memory, and carries on past failures. */
function trySteps(tree, steps, fuzz) {
    const misfits = new Map();
    for (const step of steps)
        for (const misfit of tryStep(tree, step, fuzz))
            (0,collections/* addTo */.DN)(misfits, step.patch, misfit);
    return misfits;
}
/** `tree` is the source with the patches on it, if every one went on whole. */
function tryPlan(source, patches, fuzz) {
    const misfits = new Map();
    let whole = patches.every(queue/* isWhole */.wP) ? new patch_tree/* Tree */.PH(source) : undefined;
    // File by file, the versions in between are garbage at once. In series order they would pile up.
    for (const { steps, paths } of (0,file_groups/* eachFileGroup */.bR)(patches)) {
        const tree = whole ?? new patch_tree/* Tree */.PH(source);
        if (goesOnExactly(tree, paths, steps)) {
            tree.forget();
            (0,patch_tree/* release */._r)(source, paths[0]);
            continue;
        }
        let isClean = true;
        for (const step of steps) {
            const own = tryStep(tree, step, fuzz);
            tree.forget();
            for (const misfit of own)
                (0,collections/* addTo */.DN)(misfits, step.patch, misfit);
            if (own.some(misfit/* isReject */.U))
                whole = undefined;
            if ((isClean &&= own.length === 0))
                (0,change_shapes/* forgetShapes */.Ii)(step.changes);
        }
        whole?.settle(paths);
        if (isClean)
            for (const path of paths)
                if (tree.changed.has(path))
                    (0,patch_tree/* release */._r)(source, path);
    }
    return { tree: whole, misfits };
}
function goesOnExactly(tree, paths, steps) {
    if (paths.length > 1 || !steps.every(({ patch }) => (0,queue/* isWhole */.wP)(patch)))
        return false;
    return applyExactly(tree, paths[0], steps.flatMap(({ changes }) => changes));
}
/** Where it is in the patch file. */
function lineOf({ hunk, change }) {
    return hunk?.line ?? change.line;
}


__webpack_exports__.cA = lineOf;
__webpack_exports__.jX = tryPlan;
__webpack_exports__.fl = trySteps;
/***/ }),

/***/ 2592:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/** This many steps on decision diagrams take about as long as trying one variant of a file. */
const STEPS_PER_VARIANT = 30;
/** However small the budget, a few failures can be explained. */
const LEAST_FOR_EXPLAINING = 1000;
/** What it takes to push the steps in order to explain something: a unit for each hunk. */
function costOf(steps) {
    let hunks = 0;
    for (const { changes } of steps)
        for (const change of changes)
            hunks += Math.max(1, change.hunks.length);
    return Math.max(1, hunks);
}
class OutOfBudget extends Error {
}
/**
 * Counts work and not time, so that a queue gets the same answer on every machine. Its unit is one variant of a file
 * tried. Each of the three kinds of work may use all of it, so that none can starve another.
 */
class Budget {
    size;
    progress;
    /** For trying variants one by one. */
    variants;
    /** For decision diagrams. */
    steps;
    /** For narrowing failures down, blame and suggestions. */
    left;
    constructor(size, progress) {
        this.size = size;
        this.progress = progress;
        this.variants = size;
        this.steps = size * STEPS_PER_VARIANT;
        this.left = Math.max(size, LEAST_FOR_EXPLAINING);
    }
    /** The share that is gone, of the kind of work that has used most. */
    get spent() {
        return Math.min(1, 1 - Math.min(this.variants, this.steps / STEPS_PER_VARIANT, this.left) / this.size);
    }
    /** False if this much explaining does not fit, and must be left undone. */
    spend(variants) {
        if (variants > this.left)
            return false;
        this.left -= variants;
        return true;
    }
    spendSteps(steps) {
        if (steps > this.steps)
            throw new OutOfBudget();
        this.steps -= steps;
    }
    /** Runs `work` with no more than `steps` of those that are left. Undefined if they do not suffice. */
    withinSteps(steps, work) {
        const held = Math.max(0, this.steps - steps);
        this.steps -= held;
        try {
            return work();
        }
        catch (error) {
            if (error instanceof OutOfBudget)
                return undefined;
            throw error;
        }
        finally {
            this.steps += held;
        }
    }
}


__webpack_exports__._ = Budget;
__webpack_exports__.h = costOf;
/***/ }),

/***/ 7838:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/guards/condition.js
var condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/patch/misfit.js
var patch_misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue_queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/proof/attempt.js + 2 modules
var proof_attempt = __webpack_require__(955);
// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/text/line-ends.js
var line_ends = __webpack_require__(4777);
// EXTERNAL MODULE: ./build/proof/hunk-lines.js
var hunk_lines = __webpack_require__(8027);
;// CONCATENATED MODULE: ./build/proof/ties.js




/** Whether one of the others makes some change that the patch makes. */
function repeatsAny(patch, others) {
    const shares = (a, b) => [...a].some((line) => (0,hunk_lines/* isTelling */.c0)(line) && b.has(line));
    const repeats = (own, other) => own.paths.some((path) => other.paths.includes(path)) &&
        ((0,hunk_lines/* isWholeFile */.kA)(own) ||
            (0,hunk_lines/* linesOf */.Dx)(own).some((a) => (0,hunk_lines/* linesOf */.Dx)(other).some((b) => shares(a.added, b.added) || shares(a.removed, b.removed))));
    return others.some((other) => (0,queue_queue/* changesOf */.fs)(other).some((change) => (0,queue_queue/* changesOf */.fs)(patch).some((own) => repeats(own, change))));
}
function restsOn(own, earlier) {
    return ((0,hunk_lines/* isWholeFile */.kA)(own) ||
        (0,hunk_lines/* isWholeFile */.kA)(earlier) ||
        (0,hunk_lines/* linesOf */.Dx)(own).some((hunk) => (0,hunk_lines/* linesOf */.Dx)(earlier).some((base) => (0,hunk_lines/* buildsOn */.XN)(hunk, base))));
}
/**
 * Whether the change is needed for as long as the earlier one is kept: it reverts or rewrites that one,
 * or is meant for a place that that one has yet to write.
 */
function isTiedTo(source, own, earlier) {
    const setsMode = ({ from, to }) => from.mode !== to.mode && from.mode !== undefined;
    if (setsMode(own) && setsMode(earlier))
        return true;
    if ((0,hunk_lines/* isWholeFile */.kA)(own))
        return (0,hunk_lines/* isWholeFile */.kA)(earlier);
    const entry = earlier.paths.map((path) => source.entry(path)).find(patch_tree/* isFile */.fo);
    const isPending = ({ before, after }) => {
        const has = (lines) => entry !== undefined && (0,line_ends/* withoutCr */.G7)(entry.content).includes(lines.join('\n'));
        return before.length > 0 && has(before) && !has(after);
    };
    const rewrites = (hunk, base) => [...hunk.removed].some((line) => base.added.has(line)) ||
        [...hunk.added].some((line) => base.removed.has(line));
    return (0,hunk_lines/* linesOf */.Dx)(own).some((hunk) => (0,hunk_lines/* linesOf */.Dx)(earlier).some((base) => reverts(hunk, base) || ((0,hunk_lines/* buildsOn */.XN)(hunk, base) && (rewrites(hunk, base) || isPending(base)))));
}
/** Context is not compared, since one of the two may have gone on with fuzz. */
function reverts({ edits }, base) {
    return edits.some((edit) => {
        const [removed, added] = [edit.removed.filter(hunk_lines/* isTelling */.c0), edit.added.filter(hunk_lines/* isTelling */.c0)];
        return (removed.length + added.length > 0 &&
            removed.every((line) => base.added.has(line)) &&
            added.every((line) => base.removed.has(line)));
    });
}

// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/patch/shape.js
var shape = __webpack_require__(2188);
// EXTERNAL MODULE: ./build/text/paths.js
var text_paths = __webpack_require__(9278);
// EXTERNAL MODULE: ./build/proof/strip.js
var strip = __webpack_require__(7091);
;// CONCATENATED MODULE: ./build/proof/undo.js
// Takes a patch off a tree that may have it. The matcher's best guess is not enough here: any doubt is a no.










const MOST_FUZZ = 2;
const OPPOSITES = { modify: 'modify', create: 'delete', delete: 'create', rename: 'rename' };
/** False unless the tree surely has every change of the step. It may then be left half undone. */
function undo(tree, { patch, changes }) {
    if (changes.some((change) => (0,strip/* betterStrip */.x)(change, patch.entry.strip, tree.source) !== undefined && !tree.file(change.paths[0]))) {
        return false;
    }
    const isSmall = addsFewLines(patch);
    return changes
        .toReversed()
        .every((change) => hasFileOf(tree, change, isSmall) && undoChange(tree, change, isSmall));
}
function addsFewLines(patch) {
    let count = 0;
    for (const change of (0,queue_queue/* changesOf */.fs)(patch)) {
        for (const { added, before } of (0,hunk_lines/* linesOf */.Dx)(change)) {
            const old = new Set(before);
            for (const line of added)
                if ((0,hunk_lines/* isTelling */.c0)(line) && !old.has(line) && ++count >= hunk_lines/* FEW_LINES */.xw)
                    return false;
        }
    }
    return true;
}
/** Whether the file is as the change leaves it, hunks aside. */
function hasFileOf(tree, change, isSmall) {
    const { action, paths, from, to } = change;
    if (action === 'delete') {
        // A file that is absent with its whole folder may only have moved.
        const folder = (0,text_paths/* parentOf */.gN)(paths[0]);
        if (isSmall && folder !== '' && !tree.isFolder(folder))
            return false;
    }
    else if (to.mode !== from.mode && to.mode !== undefined) {
        const file = paths.map((path) => tree.file(path)).findLast(Boolean);
        // Some tools write 100644 for any new file.
        const isGuess = action === 'create' && to.mode === patch/* REGULAR */.N9 && file?.mode === patch/* EXECUTABLE */.tU;
        if (file?.mode !== to.mode && !isGuess)
            return false;
    }
    if (!(0,hunk_lines/* isWholeFile */.kA)(change))
        return true;
    const { mark } = tree;
    const misfits = (0,apply_patch/* applyPatch */.X)(tree, [change], 0);
    tree.rollBack(mark);
    return misfits[0]?.kind === 'done';
}
function undoChange(tree, change, isSmall) {
    const { action, paths, from, to } = change;
    if (action === 'copy')
        return false;
    const opposite = {
        ...change,
        action: OPPOSITES[action],
        paths: action === 'rename' ? [paths[1], paths[0]] : paths,
        from: to,
        to: from,
        reverse: !change.reverse,
        keptShapes: (0,change_shapes/* shapesOf */.et)(change).map((shape) => shape.reversed),
    };
    const editsLines = !to.binary && (action === 'rename' || !(0,hunk_lines/* isWholeFile */.kA)(change));
    let isSure = true;
    const misfits = (0,apply_patch/* applyPatch */.X)(tree, [opposite], isSmall ? 0 : MOST_FUZZ, (_, file, landings) => {
        if (!editsLines || landings.length < change.hunks.length)
            return;
        const known = new Map();
        const placesOf = (line) => (0,collections/* remembered */.HK)(known, line, () => ((0,hunk_lines/* isTelling */.c0)(line) ? file.plain.placesOf(line) : []));
        isSure = landings.every((landing) => isOwnPlace((0,hunk_lines/* linesOf */.Dx)(change)[landing.index], landing, placesOf, isSmall));
    });
    return !editsLines || (isSure && !misfits.some(patch_misfit/* isReject */.U));
}
/** Whether the place that has the hunk's result is the one that the hunk was written for. */
function isOwnPlace(hunk, { start, search }, placesOf, isSmall) {
    if (!(0,shape/* splitLines */.uz)(search.wanted).some(hunk_lines/* isTelling */.c0))
        return false;
    const elsewhere = (line) => placesOf(line).filter((place) => place < start || place >= start + hunk.after.length);
    const addsWords = [...hunk.added].some(hunk_lines/* isTelling */.c0);
    const isWeak = isSmall || (search.fuzz > 0 && !addsWords);
    if (isWeak && hunk.edits.some(({ removed }) => standsWhole(removed, elsewhere)))
        return false;
    return !hasRival(hunk, elsewhere);
}
function standsWhole(run, placesFor) {
    let starts;
    for (const [at, line] of run.entries()) {
        if (!(0,hunk_lines/* isTelling */.c0)(line))
            continue;
        const possible = new Set(placesFor(line).map((place) => place - at));
        starts = starts?.filter((start) => possible.has(start)) ?? [...possible];
        if (starts.length === 0)
            return false;
    }
    return starts !== undefined;
}
/** A rival is a place with half of the hunk's old lines, where its change is still to be made. */
function hasRival({ before, added, removed }, placesFor) {
    const telling = before.filter(hunk_lines/* isTelling */.c0);
    const votes = new Map();
    const stillOld = new Set();
    before.forEach((line, at) => {
        for (const place of placesFor(line).slice(0, hunk_lines/* MOST_PLACES */.j2)) {
            votes.set(place - at, (votes.get(place - at) ?? 0) + 1);
            if (removed.has(line) && !added.has(line))
                stillOld.add(place - at);
        }
    });
    const removesWords = telling.some((line) => removed.has(line) && !added.has(line));
    const fresh = [...added].find(hunk_lines/* isTelling */.c0);
    const lacksChange = (start) => removesWords
        ? stillOld.has(start)
        : !placesFor(fresh ?? '').some((place) => Math.abs(place - start) <= 2 * before.length);
    return [...votes].some(([start, count]) => 2 * count >= telling.length && lacksChange(start));
}

;// CONCATENATED MODULE: ./build/proof/merged.js
// Which patches the source has whole. They are undone from last to first, so those that build on each other are found together.







/**
 * Those of the `failing` patches that are merged, and the patches that were taken with them.
 * Dropping them all loses nothing, under any selection.
 */
function findMerged(prover, failing) {
    const { groups, source, fuzz } = prover;
    const parts = new Map();
    const nearby = new Set();
    for (const group of groups) {
        let follows = false;
        for (const step of group.steps) {
            (0,collections/* addTo */.DN)(parts, step.patch, { group, step });
            if ((follows ||= failing.has(step.patch)) && (0,queue_queue/* isWhole */.wP)(step.patch))
                nearby.add(step.patch);
        }
    }
    const basesOf = earlierPatches(parts, restsOn);
    const tiesOf = earlierPatches(parts, (own, earlier) => isTiedTo(source, own, earlier));
    // One that applies changes some selection's tree, whatever else the source has.
    const aloneFails = new Map();
    const failsAlone = (patch) => (0,collections/* remembered */.HK)(aloneFails, patch, () => {
        const steps = parts.get(patch).map(({ step }) => step);
        return (0,proof_attempt/* trySteps */.fl)(new patch_tree/* Tree */.PH(source), steps, fuzz).get(patch)?.some(patch_misfit/* isReject */.U);
    });
    let candidates = [...nearby].sort((a, b) => a.entry.index - b.entry.index);
    // A patch that falls out may have been what let another come off, so its files are tried again.
    for (let unsettled = new Set(groups), isFirst = true; unsettled.size > 0; isFirst = false) {
        const undone = undoAll(prover, parts, candidates, unsettled);
        const kept = new Set();
        for (const patch of undone) {
            const isWanted = failing.has(patch) || basesOf(patch).some((base) => kept.has(base));
            if (isWanted && tiesOf(patch).every((other) => kept.has(other)) && failsAlone(patch))
                kept.add(patch);
        }
        const fallen = (isFirst ? undone : candidates).filter((patch) => !kept.has(patch));
        unsettled = new Set(fallen.flatMap((patch) => parts.get(patch).map(({ group }) => group)));
        candidates = [...kept];
    }
    const merged = new Map(candidates.map((patch) => [patch, []]));
    for (const patch of candidates)
        for (const base of basesOf(patch))
            merged.get(base)?.push(patch);
    return merged;
}
/** For each patch, the earlier ones in its files to which it is `related`. */
function earlierPatches(parts, related) {
    const known = new Map();
    const find = (patch) => parts.get(patch).flatMap(({ group: { steps }, step }) => steps
        .slice(0, steps.indexOf(step))
        .filter(({ changes }) => changes.some((earlier) => step.changes.some((own) => related(own, earlier))))
        .map((earlier) => earlier.patch));
    return (patch) => (0,collections/* remembered */.HK)(known, patch, () => [...new Set(find(patch))]);
}
/** The patches that come off the files of `groups`. Each finds undone only the later ones that are pushed whenever it is. */
function undoAll({ source, space, budget }, parts, patches, groups) {
    const undone = new Map();
    const states = new Map();
    const implications = new Map();
    const implies = (one, other) => (0,collections/* remembered */.HK)(implications, `${one.key}\n${other.key}`, () => {
        space.enter();
        const counterExample = space.assume(one, true) && space.exampleWhere(other, false);
        space.leave();
        return !counterExample;
    });
    const stateFor = (group, condition) => {
        const state = (0,collections/* remembered */.HK)(states, `${group.path}\n${condition.key}`, () => ({
            tree: new patch_tree/* Tree */.PH(source),
            caughtUp: 0,
        }));
        const { tree } = state;
        for (const step of undone.get(group)?.slice(state.caughtUp) ?? []) {
            state.caughtUp++;
            tree.forget();
            if (implies(condition, step.patch.entry.condition) && !(budget.spend(1) && undo(tree, step))) {
                tree.rollBack(0);
            }
        }
        tree.forget();
        return state;
    };
    const comesOff = (patch) => {
        const own = parts
            .get(patch)
            .filter(({ group }) => groups.has(group))
            .map((part) => ({ ...part, state: stateFor(part.group, patch.entry.condition) }));
        const isIn = own.every(({ step, state }) => budget.spend(1) && undo(state.tree, step));
        for (const { group, step, state } of own) {
            if (!isIn)
                state.tree.rollBack(0);
            else
                state.caughtUp = (0,collections/* remembered */.HK)(undone, group, () => []).push(step);
        }
        return isIn;
    };
    return patches.toReversed().filter(comesOff).reverse();
}

;// CONCATENATED MODULE: ./build/proof/believable.js


/** Within so many lines, what a hunk removes is taken to be at its place. */
const NEARBY = 100;
/** The matcher takes a deletion for done on its context alone, which with fuzz can be one side of it. */
function believable(misfit) {
    if (misfit.kind !== 'already')
        return misfit;
    const { added, removed, after } = (0,hunk_lines/* linesOf */.Dx)(misfit.change)[misfit.index];
    if (added.size > 0)
        return misfit;
    const near = (0,shape/* splitLines */.uz)(misfit.file.slice(Math.max(0, misfit.at - NEARBY), misfit.at + after.length + NEARBY));
    const isLeft = (line) => line.trim().length > 1 && (0,hunk_lines/* isTelling */.c0)(line) && !after.includes(line) && near.includes(line);
    const hasResult = near.join('\n').includes(after.join('\n'));
    return !hasResult && [...removed].some(isLeft) ? { ...misfit, kind: 'mismatch' } : misfit;
}

;// CONCATENATED MODULE: ./build/proof/blockers.js
// Tells a patch's own failure from the consequence of an earlier one.



/** The last of the `earlier` steps that failed to write what the misfit needs. */
function blockerOf(misfit, earlier, misfits) {
    return earlier.findLast(({ patch }) => (0,queue_queue/* isWhole */.wP)(patch)
        ? misfits.get(patch)?.some((other) => (0,patch_misfit/* isReject */.U)(other) && needs(misfit, other))
        : (0,patch_misfit/* isReject */.U)(misfit))?.patch;
}
function needs(misfit, failed) {
    // What is there already is not lacking.
    if ((0,patch_misfit/* isThere */.$)(failed))
        return false;
    if (!misfit.hunk) {
        return (0,hunk_lines/* isWholeFile */.kA)(failed.change) || (failed.hunk !== undefined && (0,hunk_lines/* isWholeFile */.kA)(misfit.change));
    }
    const hunk = (0,hunk_lines/* linesOf */.Dx)(misfit.change)[misfit.index];
    const unwritten = failed.hunk ? [(0,hunk_lines/* linesOf */.Dx)(failed.change)[failed.index]] : (0,hunk_lines/* linesOf */.Dx)(failed.change);
    if (unwritten.length === 0)
        return (0,hunk_lines/* isWholeFile */.kA)(failed.change);
    const isLacking = (line) => (0,hunk_lines/* isTelling */.c0)(line) && misfit.file.plain.nearest(`${line}\n`, 0, 0) === undefined;
    return unwritten.some((base) => (0,hunk_lines/* buildsOn */.XN)(hunk, base) || hunk.before.some((line) => base.added.has(line) && isLacking(line)));
}

;// CONCATENATED MODULE: ./build/proof/causes.js
// Finds the other patches that a patch's misfits come from, by leaving them out, adding them or moving them.




/** For one patch under one selection. */
class CauseFinder {
    experiments;
    suspects;
    groupsOf;
    patch;
    choice;
    rejectedLines;
    /** Patches that break more of this one if they go before it. Most are other versions of it. */
    harmful = new Set();
    verdicts = new Map();
    others = new Map();
    wasCutShort = false;
    constructor(experiments, suspects, groupsOf, patch, misfits, choice) {
        this.experiments = experiments;
        this.suspects = suspects;
        this.groupsOf = groupsOf;
        this.patch = patch;
        this.choice = choice;
        const linesIn = ({ hunk, change }) => hunk ? [hunk.line] : [change.line, ...change.hunks.map(({ line }) => line)];
        this.rejectedLines = new Set(misfits.filter(patch_misfit/* isReject */.U).flatMap(linesIn));
    }
    causeOf(misfit, group) {
        const { pushed, skipped, later } = (0,collections/* remembered */.HK)(this.others, group, () => this.othersIn(group));
        const patchesOf = (steps) => steps.map((step) => step.patch);
        const fits = (result, exactly = !(0,patch_misfit/* isReject */.U)(misfit)) => result?.faults.some((fault) => isStill(misfit, fault, exactly)) === false;
        const likeliest = (steps) => this.suspects.among(steps, misfit, group);
        const suspects = (steps) => patchesOf(steps.length === 1 ? steps : likeliest(steps));
        const harmless = (steps) => steps.filter((step) => !this.harmful.has(step.patch));
        const clashing = this.fewest(suspects(pushed), (out) => fits(this.tryWith(group, [], out)));
        if (clashing)
            return { kind: 'clash', patches: clashing };
        const lacking = this.fewest(suspects(harmless(skipped)), (more) => fits(this.tryWith(group, more)) && this.mayAdd(more));
        if (lacking)
            return { kind: 'skipped', patches: lacking };
        const moved = patchesOf(likeliest(harmless(later))).find((other) => fits(this.tryWith(group, [other]), true) && this.mayAdd([other]) && this.mayMove(other));
        return moved
            ? { kind: 'later', patches: [moved] }
            : { kind: this.wasCutShort ? 'unknown' : 'source', patches: [] };
    }
    othersIn({ steps }) {
        const { patch, choice } = this;
        const others = steps.filter((step) => step.patch !== patch && (0,queue_queue/* isWhole */.wP)(step.patch));
        const earlier = others.filter((step) => step.patch.entry.index < patch.entry.index);
        return {
            pushed: earlier.filter((step) => choice.isPushed(step.patch)),
            skipped: earlier.filter((step) => choice.isSkipped(step.patch)),
            later: others.slice(earlier.length),
        };
    }
    /** One of the suspects that `cures` alone, or else several of which none can be spared. */
    fewest(suspects, cures) {
        const one = suspects.find((suspect) => cures([suspect]));
        if (one)
            return [one];
        let needed = suspects.filter((suspect) => !this.harmful.has(suspect));
        if (needed.length < 2 || !cures(needed))
            return undefined;
        for (const spared of needed.toReversed()) {
            const rest = needed.filter((suspect) => suspect !== spared);
            if (cures(rest))
                needed = rest;
        }
        return this.wasCutShort ? undefined : needed.sort((a, b) => a.entry.index - b.entry.index);
    }
    /** Pushes the patch on those that are pushed before it, with `more` and without `out`. */
    tryWith(group, more, out = []) {
        const { index } = this.patch.entry;
        const before = group.steps.filter(({ patch }) => more.includes(patch) ||
            (patch.entry.index < index && this.choice.isPushed(patch) && !out.includes(patch)));
        const result = this.run(group, [...before, group.steps.find(({ patch }) => patch === this.patch)]);
        if (more.length === 1 && result && this.breaksMore(result))
            this.harmful.add(more[0]);
        return result;
    }
    /** Whether they go on in the patch's files, and break nothing of it that fits without them. */
    mayAdd(more) {
        return (0,collections/* remembered */.HK)(this.verdicts, `add ${more.map(({ entry }) => entry.index).join()}`, () => this.groupsOf(this.patch).every((group) => {
            if (!group.steps.some(({ patch }) => more.includes(patch)))
                return true;
            const result = this.tryWith(group, more);
            return result && !this.breaksMore(result) && !more.some((patch) => result.rejected.has(patch));
        }));
    }
    /** Whether it goes on whole just above the patch, and makes no other fail. */
    mayMove(moved) {
        return (0,collections/* remembered */.HK)(this.verdicts, `move ${moved.entry.index}`, () => this.groupsOf(moved).every((group) => {
            const plan = group.steps.filter(({ patch }) => this.choice.isPushed(patch));
            const rest = plan.filter(({ patch }) => patch !== moved);
            const at = rest.findLastIndex(({ patch }) => patch.entry.index < this.patch.entry.index) + 1;
            const before = this.run(group, plan);
            const after = this.run(group, rest.toSpliced(at, 0, group.steps.find(({ patch }) => patch === moved)));
            return (before &&
                after &&
                [...after.rejected].every((patch) => patch !== moved && before.rejected.has(patch)));
        }));
    }
    breaksMore({ faults }) {
        return faults.some((fault) => (0,patch_misfit/* isReject */.U)(fault) && !this.rejectedLines.has(fault.line));
    }
    run(group, steps) {
        const result = this.experiments.run(group, steps);
        this.wasCutShort ||= !result;
        return result;
    }
}
function isStill(misfit, fault, exactly) {
    const isSamePart = fault.change === misfit.change && (!fault.inHunk || !misfit.hunk || fault.line === (0,proof_attempt/* lineOf */.cA)(misfit));
    return isSamePart && ((0,patch_misfit/* isReject */.U)(fault) || (exactly && fault.kind === 'fuzzy'));
}

// EXTERNAL MODULE: ./build/proof/budget.js
var proof_budget = __webpack_require__(2592);
;// CONCATENATED MODULE: ./build/proof/experiments.js
// Pushes other sets and orders of a file's patches than any selection does. Each is paid for, and only once.





class Experiments {
    prover;
    results = new Map();
    constructor(prover) {
        this.prover = prover;
    }
    /** Undefined past the budget. */
    run(group, steps) {
        const key = `${steps.map(({ patch }) => patch.entry.index).join()} ${group.path}`;
        const { source, fuzz, budget } = this.prover;
        if (!this.results.has(key) && !budget.spend((0,proof_budget/* costOf */.h)(steps))) {
            return undefined;
        }
        return (0,collections/* remembered */.HK)(this.results, key, () => {
            const misfits = (0,proof_attempt/* trySteps */.fl)(new patch_tree/* Tree */.PH(source, this.prover.results), steps, fuzz);
            const last = steps.at(-1);
            const faults = ((last && misfits.get(last.patch)) ?? []).map((misfit) => ({
                line: (0,proof_attempt/* lineOf */.cA)(misfit),
                change: misfit.change,
                kind: misfit.kind,
                inHunk: misfit.hunk !== undefined,
            }));
            return {
                faults,
                rejected: new Set([...misfits.keys()].filter((patch) => misfits.get(patch).some(patch_misfit/* isReject */.U))),
            };
        });
    }
}

// EXTERNAL MODULE: ./build/patch/marks.js
var patch_marks = __webpack_require__(967);
// EXTERNAL MODULE: ./build/text/scratch.js
var scratch = __webpack_require__(4788);
;// CONCATENATED MODULE: ./build/proof/bare-lines.js
// The lines of one file and of its patches with white space left out, so that a line is the same however it is indented.




/** Shorter lines, white space aside, are too often there by chance. */
const SHORTEST = 6;
const TELLING = Uint8Array.from({ length: 256 }, (_, byte) => Number((0,hunk_lines/* isTelling */.c0)(String.fromCharCode(byte))));
/** A scrambled number for each byte, and 0 for white space. */
const WEIGHTS = Int32Array.from({ length: 256 }, (_, byte) => {
    const spread = Math.imul(byte + 1, 0x9e3779b1);
    const mixed = Math.imul(spread ^ (spread >>> 15), 0x85ebca6b);
    return byte === 0x20 || byte === 0x09 || byte === 0x0d ? 0 : mixed ^ (mixed >>> 13);
});
const bare_lines_scratch = new scratch/* Scratch */.fx();
/**
 * A line is known by the sum of its weights and by a hash, which spares a copy of it. The sum is quick, and rules out
 * most lines of a file.
 */
class BareLines {
    bySum = new Map();
    hashes = [];
    /** The versions of a patch have most of their hunks in common. */
    hunks = new Map();
    get count() {
        return this.hashes.length;
    }
    ofHunk(written) {
        const { body } = written;
        const known = this.hunks.get((0,patch/* roughKey */.fx)(written));
        if (known?.body === body)
            return known;
        const hunk = { body, context: [], minus: [], plus: [] };
        scan(body, 1, (bytes, start, end, sum) => {
            const hash = hashOf(bytes, start + 1, end);
            if (hash !== undefined)
                sideOf(hunk, start)?.push(this.numberOf(sum, hash, true));
        });
        this.hunks.set((0,patch/* roughKey */.fx)(written), hunk);
        return hunk;
    }
    /** For each line that the hunks so far have, 1 if one of the texts has it too. */
    presentIn(texts) {
        const present = new Uint8Array(this.count);
        for (const text of texts) {
            scan(text, 0, (bytes, start, end, sum) => {
                const hash = this.bySum.has(sum) ? hashOf(bytes, start, end) : undefined;
                const line = hash === undefined ? undefined : this.numberOf(sum, hash, false);
                if (line !== undefined)
                    present[line] = 1;
            });
        }
        return present;
    }
    numberOf(sum, hash, mayBeNew) {
        for (let key = sum;; key = (key + 1) | 0) {
            const line = this.bySum.get(key);
            if (line !== undefined && this.hashes[line] !== hash)
                continue;
            if (line !== undefined || !mayBeNew)
                return line;
            this.bySum.set(key, this.count);
            return this.hashes.push(hash) - 1;
        }
    }
}
/** The line as it is first written under that mark. */
function textOf(line, hunks, side) {
    const hunk = hunks.find((each) => each[side].includes(line));
    const texts = [];
    scan(hunk.body, 1, (bytes, start, end) => {
        if (sideOf(hunk, start) === hunk[side] && hashOf(bytes, start + 1, end) !== undefined) {
            texts.push(hunk.body.slice(start + 1, end));
        }
    });
    return texts[hunk[side].indexOf(line)];
}
/** Tells of each line that may be long enough. `marks` is how many bytes of each stand before its text. */
function scan(text, marks, see) {
    const { bytes } = bare_lines_scratch.filledWith(text);
    for (let at = 0; at < text.length; at++) {
        const start = at;
        let sum = 0;
        if (bytes[at] !== patch_marks/* NEWLINE */.Xy)
            at += marks;
        for (let byte; (byte = bytes[at]) !== patch_marks/* NEWLINE */.Xy; at++)
            sum = (sum + WEIGHTS[byte]) | 0;
        if (at - start >= SHORTEST)
            see(bytes, start, at, sum);
    }
}
/** Undefined for a line that is short or has no word. */
function hashOf(bytes, start, end) {
    let hash = 0;
    let length = 0;
    let telling = 0;
    for (let at = start; at < end; at++) {
        const byte = bytes[at];
        if (WEIGHTS[byte] === 0)
            continue;
        hash = Math.imul(((hash << 13) | (hash >>> 19)) + byte, 0x9e3779b1);
        telling |= TELLING[byte];
        length++;
    }
    return length >= SHORTEST && telling ? hash : undefined;
}
function sideOf(hunk, start) {
    const mark = hunk.body.charAt(start);
    return mark === '+' ? hunk.plus : mark === '-' ? hunk.minus : mark === '\\' ? undefined : hunk.context;
}

;// CONCATENATED MODULE: ./build/proof/likeness.js
// How much of a patch the source has, wherever in the file and however it is indented. It finds other forms of a patch.




/** A patch with this much of its new lines in the source, or of its old ones gone if it adds none, was most likely taken. */
const ALIKE = 0.6;
const MOST_EXAMPLES = 3;
class Likeness {
    source;
    /** For each change of a patch, the last first. */
    shares = new Map();
    totals = new Map();
    constructor(source) {
        this.source = source;
    }
    /** `groups` are all that the patch touches. */
    shareOf(patch, groups) {
        return (0,collections/* remembered */.HK)(this.totals, patch, () => {
            const shares = groups.flatMap((group) => (0,collections/* remembered */.HK)(this.shares, group, () => this.measure(group)).get(patch));
            return {
                added: sum(shares.map(({ added }) => added)),
                removed: sum(shares.map(({ removed }) => removed)),
            };
        });
    }
    measure({ steps, paths }) {
        const bare = new BareLines();
        const changes = steps.flatMap(({ patch, changes }) => changes.map((change) => ({ patch, change, hunks: change.hunks.map((hunk) => bare.ofHunk(hunk)) })));
        const files = paths.map((path) => this.source.entry(path)).filter(patch_tree/* isFile */.fo);
        const present = bare.presentIn(files.map(({ content }) => content));
        // A line that the file had before the patch, or that only the queue gives it, shows nothing about upstream.
        const old = new Int32Array(bare.count);
        const ours = new Int32Array(bare.count);
        /** For each line, the last change that was seen to have it, counted from 1. */
        const seenIn = new Int32Array(bare.count);
        const sides = changes.map(({ change, hunks }, at) => {
            const { removed, added } = marksOf(change);
            for (const hunk of hunks) {
                flag(old, hunk.context);
                flag(old, hunk[removed]);
                flag(seenIn, hunk.context, at + 1);
            }
            const fresh = firstSeen(hunks, added, seenIn, at + 1).filter((line) => !old[line]);
            const lost = firstSeen(hunks, removed, seenIn, at + 1);
            const theirs = lost.filter((line) => !ours[line]);
            flag(ours, fresh);
            return { fresh, lost, theirs };
        });
        const shares = new Map();
        /** Lines that a later patch replaces with some that the source has. */
        const replaced = new Int32Array(bare.count);
        for (let at = changes.length - 1; at >= 0; at--) {
            const { patch, change, hunks } = changes[at];
            const { fresh, lost, theirs } = sides[at];
            const lacking = fresh.filter((line) => !present[line] && !replaced[line]);
            // A file that is absent may only have moved.
            const left = theirs.filter((line) => present[line] === 1 || files.length === 0);
            const { removed, added } = marksOf(change);
            (0,collections/* addTo */.DN)(shares, patch, {
                added: countOf(fresh, lacking, hunks, added),
                removed: countOf(theirs, left, hunks, removed),
            });
            if (fresh.length > 0 && 2 * lacking.length <= fresh.length)
                flag(replaced, lost);
        }
        return shares;
    }
}
function isAlike({ added, removed }) {
    const isMostlyMet = ({ of, unmet }) => of - unmet >= ALIKE * of;
    if (added.of === 0)
        return removed.of >= hunk_lines/* FEW_LINES */.xw && isMostlyMet(removed);
    // A line or two can stand elsewhere by chance, so then what they replace must be gone too.
    const mayBeChance = added.of < hunk_lines/* FEW_LINES */.xw && removed.unmet > 0;
    return isMostlyMet(added) && !mayBeChance;
}
function marksOf({ reverse }) {
    return reverse ? { added: 'minus', removed: 'plus' } : { added: 'plus', removed: 'minus' };
}
function flag(flags, lines, value = 1) {
    for (let at = 0; at < lines.length; at++)
        flags[lines[at]] = value;
}
/** The lines under a mark that `seenIn` does not have for this `change` yet, each once. */
function firstSeen(hunks, mark, seenIn, change) {
    const lines = [];
    for (const hunk of hunks) {
        hunk[mark].forEach((line) => {
            if (seenIn[line] !== change)
                lines.push(line);
            seenIn[line] = change;
        });
    }
    return lines;
}
function countOf(all, unmet, hunks, mark) {
    const first = unmet.slice(0, MOST_EXAMPLES);
    return {
        of: all.length,
        unmet: unmet.length,
        examples: () => first.map((line) => textOf(line, hunks, mark)),
    };
}
function sum(counts) {
    const telling = counts.filter(({ unmet }) => unmet > 0).slice(0, MOST_EXAMPLES);
    return {
        of: counts.reduce((total, { of }) => total + of, 0),
        unmet: counts.reduce((total, { unmet }) => total + unmet, 0),
        examples: () => telling.flatMap((count) => count.examples()).slice(0, MOST_EXAMPLES),
    };
}

;// CONCATENATED MODULE: ./build/proof/suspects.js
// Picks the patches that are worth an experiment: those that have the lines that a hunk needs.


const MOST_SUSPECTS = 12;
class Suspects {
    rankings = new Map();
    /** The likeliest first. `steps` are some of the group's, in their order. */
    among(steps, misfit, group) {
        if (steps.length === 0)
            return [];
        const hunk = misfit.hunk && (0,hunk_lines/* linesOf */.Dx)(misfit.change)[misfit.index];
        const wanted = new Set(steps);
        return (0,collections/* remembered */.HK)(this.rankings, group, () => new Ranking(group.steps))
            .for(hunk)
            .filter((step) => wanted.has(step))
            .slice(0, MOST_SUSPECTS);
    }
}
/** The steps of one group of files. */
class Ranking {
    steps;
    /** For each telling line that some hunk needs, the hunks that have it, each as the places of its steps. */
    holders = new Map();
    replacesFile;
    known = new Map();
    constructor(steps) {
        this.steps = steps;
        this.replacesFile = steps.map(({ changes }) => changes.some(hunk_lines/* isWholeFile */.kA));
        // The versions of a patch share their hunks.
        const stepsWith = new Map();
        steps.forEach(({ changes }, at) => {
            for (const hunk of changes.flatMap(hunk_lines/* linesOf */.Dx)) {
                const places = (0,collections/* remembered */.HK)(stepsWith, hunk, () => []);
                if (!this.replacesFile[at])
                    places.push(at);
            }
        });
        for (const { before } of stepsWith.keys()) {
            for (const line of before)
                if (!this.holders.has(line) && (0,hunk_lines/* isTelling */.c0)(line))
                    this.holders.set(line, []);
        }
        for (const [{ before, edits }, places] of stepsWith) {
            this.note(before, places);
            for (const { added } of edits)
                this.note(added, places);
        }
    }
    /** Those that make or remove the file, then those with the most of the hunk's lines. Of two alike, the later. */
    for(hunk) {
        return (0,collections/* remembered */.HK)(this.known, hunk, () => {
            const needed = hunk?.before.filter(hunk_lines/* isTelling */.c0) ?? [];
            const scores = this.scores(needed);
            return [...scores.keys()]
                .filter((at) => scores[at] > 0 || needed.length === 0)
                .sort((a, b) => scores[b] - scores[a] || b - a)
                .map((at) => this.steps[at]);
        });
    }
    scores(needed) {
        const scores = this.replacesFile.map((replaces) => replaces && needed.length > 0 ? needed.length + 1 : 0);
        const lastCounted = scores.map(() => -1);
        needed.forEach((line, index) => {
            for (const places of this.holders.get(line)) {
                for (const at of places) {
                    if (lastCounted[at] !== index)
                        scores[at]++;
                    lastCounted[at] = index;
                }
            }
        });
        return scores;
    }
    note(lines, places) {
        for (const line of lines) {
            const holders = this.holders.get(line);
            if (holders && holders.at(-1) !== places)
                holders.push(places);
        }
    }
}

;// CONCATENATED MODULE: ./build/proof/diagnose.js
// From what went wrong with a patch under one selection to why.











/** If fewer of a patch's rejects than this are there already, the patch is one to rebase. */
const SOME = 0.25;
const SOURCE = { kind: 'source', patches: [] };
class Diagnoser {
    prover;
    groupsByPatch = new Map();
    groupsByChange = new Map();
    experiments;
    suspects = new Suspects();
    likeness;
    constructor(prover) {
        this.prover = prover;
        for (const group of prover.groups) {
            for (const { patch, changes } of group.steps) {
                (0,collections/* addTo */.DN)(this.groupsByPatch, patch, group);
                for (const change of changes)
                    this.groupsByChange.set(change, group);
            }
        }
        this.experiments = new Experiments(prover);
        this.likeness = new Likeness(prover.source);
    }
    /** For `some` of a patch's misfits, which are all rejects or all fuzz. `all` has those of the patches before it. */
    diagnose(patch, some, all, choice) {
        const misfits = some.map(believable).sort((a, b) => (0,proof_attempt/* lineOf */.cA)(a) - (0,proof_attempt/* lineOf */.cA)(b));
        const share = this.evidentShare(patch, misfits[0]);
        if (share)
            return [{ cause: SOURCE, misfits, share }];
        const finder = new CauseFinder(this.experiments, this.suspects, (other) => this.groupsByPatch.get(other), patch, some, choice);
        const byCause = new Map();
        for (const misfit of misfits) {
            const cause = this.causeOf(patch, misfit, all, choice, finder);
            const key = cause.kind === 'blocked'
                ? ''
                : `${cause.kind} ${cause.patches.map(({ entry }) => entry.index).join()}`;
            const diagnosis = (0,collections/* remembered */.HK)(byCause, key, () => ({ cause, misfits: [] }));
            diagnosis.cause = {
                kind: cause.kind,
                patches: [...new Set([...diagnosis.cause.patches, ...cause.patches])],
            };
            diagnosis.misfits.push(misfit);
        }
        const diagnoses = [...byCause.values()];
        return some.some(patch_misfit/* isReject */.U)
            ? this.withShare(patch, diagnoses)
            : diagnoses.map((each) => this.withRepeat(patch, each));
    }
    /** A patch that the source has most of, and that fails on the source alone, needs no further experiment. */
    evidentShare(patch, first) {
        if (!(0,patch_misfit/* isReject */.U)(first))
            return undefined;
        const group = this.groupsByChange.get(first.change);
        const alone = this.experiments.run(group, group.steps.filter((step) => step.patch === patch));
        if (!alone?.rejected.has(patch))
            return undefined;
        const share = this.shareOf(patch);
        return share.added.of >= hunk_lines/* FEW_LINES */.xw && isAlike(share) ? share : undefined;
    }
    shareOf(patch) {
        return this.likeness.shareOf(patch, this.groupsByPatch.get(patch));
    }
    withRepeat(patch, fuzz) {
        if (fuzz.cause.kind !== 'source')
            return fuzz;
        const share = this.shareOf(patch);
        if (share.added.of === 0 || !isAlike(share))
            return fuzz;
        return { ...fuzz, mayRepeat: true, share: share.added.of < hunk_lines/* FEW_LINES */.xw ? undefined : share };
    }
    causeOf(patch, misfit, all, choice, finder) {
        const group = this.groupsByChange.get(misfit.change);
        const earlier = group.steps.filter((step) => step.patch.entry.index < patch.entry.index && choice.isPushed(step.patch));
        const blocker = blockerOf(misfit, earlier, all);
        if (blocker)
            return { kind: 'blocked', patches: [blocker] };
        const cause = finder.causeOf(misfit, group);
        // A patch that failed may have left its other hunks in the wrong places.
        const mayHaveStrayed = (other) => {
            const own = all.get(other) ?? [];
            return own.some(patch_misfit/* isReject */.U) && own.some((each) => !(0,patch_misfit/* isReject */.U)(each) && each.path === misfit.path);
        };
        const failed = cause.kind === 'clash' ? cause.patches.filter(mayHaveStrayed) : [];
        return failed.length > 0 ? { kind: 'blocked', patches: failed } : cause;
    }
    /** If upstream took some of the patch, that is the one cause of all that no clash or gap in the queue explains. */
    withShare(patch, diagnoses) {
        const open = diagnoses.filter(({ cause }) => cause.kind === 'blocked' || cause.patches.length === 0);
        if (open.length === 0)
            return diagnoses;
        const share = this.shareOf(patch);
        const isThere = ({ kind, change }) => kind === 'already' ||
            (kind === 'done' && (0,strip/* betterStrip */.x)(change, patch.entry.strip, this.prover.source) === undefined);
        const there = open.flatMap(({ cause, misfits }) => cause.kind === 'source' ? misfits.filter(isThere) : []);
        const misfits = open.flatMap((diagnosis) => diagnosis.misfits).sort((a, b) => (0,proof_attempt/* lineOf */.cA)(a) - (0,proof_attempt/* lineOf */.cA)(b));
        if (there.length < SOME * misfits.length && !isAlike(share))
            return diagnoses;
        return [{ cause: SOURCE, misfits, share }, ...diagnoses.filter((other) => !open.includes(other))];
    }
}

;// CONCATENATED MODULE: ./build/proof/observe.js
// Looks at each patch that did not go on cleanly, under a selection that shows it. Nothing is observed twice.






class Observer {
    prover;
    observations = [];
    failsUnder = new Map();
    seen = new Map();
    diagnoser;
    constructor(prover) {
        this.prover = prover;
    }
    seeMerged({ patch, guards }) {
        this.observations.push({
            patch,
            selection: new Set(guards),
            isWitness: true,
            diagnoses: [],
            ambiguous: [],
        });
    }
    seeCoverage({ rejected, inexact }) {
        for (const witness of rejected)
            this.seeWitness(witness, true);
        for (const witness of inexact)
            this.seeWitness(witness, false);
    }
    seePlan({ selection, patches }, misfits) {
        if (misfits.size === 0)
            return;
        const pushed = new Set(patches);
        const choice = {
            isPushed: (patch) => pushed.has(patch),
            isSkipped: ({ entry }) => !(0,condition/* holds */.v9)(entry.condition, selection),
        };
        for (const patch of patches) {
            if (misfits.has(patch) && !this.failsWithin(patch, selection)) {
                this.see(patch, selection, false, misfits, choice);
            }
        }
    }
    seeWitness({ patch, guards, groups }, isRejected) {
        const selection = new Set(guards);
        if (!isRejected && this.failsWithin(patch, selection))
            return;
        const isPushed = ({ entry }) => (0,condition/* holds */.v9)(entry.condition, selection);
        const steps = groups.flatMap((group) => group.steps.filter((step) => step.patch.entry.index <= patch.entry.index && isPushed(step.patch)));
        const { source, fuzz, results } = this.prover;
        const misfits = (0,proof_attempt/* trySteps */.fl)(new patch_tree/* Tree */.PH(source, results), steps, fuzz);
        // A selection that fails but was past the cap is not told of by chance.
        if (!isRejected && misfits.get(patch)?.some(patch_misfit/* isReject */.U))
            return;
        this.see(patch, selection, true, misfits, { isPushed, isSkipped: (other) => !isPushed(other) });
    }
    failsWithin(patch, selection) {
        return (this.failsUnder.get(patch)?.some((smaller) => [...smaller].every((guard) => selection.has(guard))) ??
            false);
    }
    see(patch, selection, isWitness, all, choice) {
        const misfits = all.get(patch) ?? [];
        const rejects = misfits.filter(patch_misfit/* isReject */.U);
        const seen = (0,collections/* remembered */.HK)(this.seen, patch, () => new Set());
        const unseen = (kind) => {
            const keyOf = (misfit) => `${kind} ${(0,proof_attempt/* lineOf */.cA)(misfit)}`;
            const fresh = misfits.filter((misfit) => misfit.kind === kind && !seen.has(keyOf(misfit)));
            for (const misfit of fresh)
                seen.add(keyOf(misfit));
            return fresh;
        };
        // Where a patch fails, the hunks that did go on are not worth a word.
        const [faults, ambiguous] = rejects.length > 0 ? [rejects, []] : [unseen('fuzzy'), unseen('ambiguous')];
        if (rejects.length > 0)
            (0,collections/* addTo */.DN)(this.failsUnder, patch, selection);
        const diagnoses = faults.length > 0
            ? (this.diagnoser ??= new Diagnoser(this.prover)).diagnose(patch, faults, all, choice)
            : [];
        this.observations.push({ patch, selection, isWitness, diagnoses, ambiguous });
    }
}

;// CONCATENATED MODULE: ./build/proof/examine.js
// Tries a queue on one source, under one selection or many, and finds out why each patch that fails does.








function examine(prover, plan, cover) {
    const { queue, source, fuzz } = prover;
    const coverage = cover?.(prover);
    const attempt = plan && (0,proof_attempt/* tryPlan */.jX)(source, plan.patches, fuzz);
    const rejectedInPlan = [...(attempt?.misfits ?? [])]
        .filter(([, misfits]) => misfits.some(patch_misfit/* isReject */.U))
        .map(([patch]) => patch);
    const rejected = coverage?.rejected ?? [];
    const failing = new Set([...rejected.map(({ patch }) => patch), ...rejectedInPlan]);
    const merged = failing.size > 0 ? findMerged(prover, withoutRepeats(prover, failing, plan)) : new Map();
    const isLeft = (patch) => !merged.has(patch);
    const rest = merged.size > 0 ? { ...prover, groups: (0,file_groups/* groupFiles */.Z1)(queue.patches.filter(isLeft)) } : prover;
    // Hunks of a merged patch may have gone in a second time, and have stood in the way of others.
    const restCoverage = merged.size > 0 && rejected.length > 0 ? cover?.(rest) : coverage;
    const observer = new Observer(rest);
    for (const witness of rejected)
        if (!isLeft(witness.patch))
            observer.seeMerged(witness);
    if (restCoverage)
        observer.seeCoverage(restCoverage);
    if (plan && attempt) {
        const left = plan.patches.filter(isLeft);
        observer.seePlan({ ...plan, patches: left }, left.length < plan.patches.length ? (0,proof_attempt/* tryPlan */.jX)(source, left, fuzz).misfits : attempt.misfits);
    }
    return {
        merged,
        observations: observer.observations,
        coverage: coverage && restCoverage && { ...restCoverage, rejected, variants: coverage.variants },
        tree: (0,queue_queue/* hasConflict */.XF)(queue.series) ? undefined : attempt?.tree,
    };
}
/** What a patch that is applied already put into the source, upstream did not take. */
function withoutRepeats({ queue }, failing, plan) {
    const before = queue.patches.slice(0, plan?.patches[0]?.entry.index ?? 0);
    const applied = before.filter(({ entry }) => (0,condition/* holds */.v9)(entry.condition, plan.selection));
    return new Set([...failing].filter((patch) => !repeatsAny(patch, applied)));
}


__webpack_exports__.s = examine;
/***/ }),

/***/ 8027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* unused harmony export HunkLines */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _patch_apply_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(886);
/* harmony import */ var _patch_change_shapes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(152);
/* harmony import */ var _patch_shape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2188);
// Hunks as lists of lines, to compare one patch with another or with a file that it does not fit.




/** What only some comparisons need is made when it is first asked for. */
class HunkLines {
    shape;
    before;
    edits;
    knownAfter;
    knownRemoved;
    knownAdded;
    knownPlaces;
    constructor(shape) {
        this.shape = shape;
        this.before = (0,_patch_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(shape.before);
        let growth = 0;
        this.edits = shape.edits.map(({ at, removed, added }) => {
            const edit = {
                inBefore: at,
                inAfter: at + growth,
                removed: this.before.slice(at, at + removed),
                added: (0,_patch_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(added),
            };
            growth += edit.added.length - removed;
            return edit;
        });
    }
    get after() {
        return (this.knownAfter ??= (0,_patch_shape_js__WEBPACK_IMPORTED_MODULE_2__/* .splitLines */ .uz)(this.shape.after));
    }
    get removed() {
        return (this.knownRemoved ??= new Set(this.edits.flatMap((edit) => edit.removed)));
    }
    get added() {
        return (this.knownAdded ??= new Set(this.edits.flatMap((edit) => edit.added)));
    }
    get placesAfter() {
        return (this.knownPlaces ??= placesOf(this.after));
    }
}
/** Fewer lines than this can stand in a file by chance. */
const FEW_LINES = 3;
/** A line that stands in more places than this says nothing about where a hunk belongs. */
const MOST_PLACES = 100;
const known = new WeakMap();
const knownLists = new WeakMap();
function linesOf(change) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(knownLists, change, () => (0,_patch_change_shapes_js__WEBPACK_IMPORTED_MODULE_1__/* .shapesOf */ .et)(change).map(({ model }) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(known, model, () => new HunkLines(model))));
}
const WORD = /[\w\x80-\xff]/;
/** Blank lines and lone brackets stand everywhere. */
function isTelling(line) {
    return WORD.test(line);
}
/** Where each telling line stands. */
function placesOf(lines) {
    const places = new Map();
    lines.forEach((line, at) => isTelling(line) && (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(places, line, at));
    return places;
}
/** Whether it makes, removes, moves or replaces its file, and does not just edit lines. */
function isWholeFile(change) {
    return change.action !== 'modify' || change.to.binary !== undefined || (0,_patch_apply_change_js__WEBPACK_IMPORTED_MODULE_0__/* .fillsEmptyFile */ .kV)(change);
}
/** Whether the later hunk, laid over what the earlier one leaves, agrees with it across one of its edits. */
function buildsOn(later, earlier) {
    const { placesAfter } = earlier;
    const shifts = new Set();
    later.before.forEach((line, at) => {
        const found = placesAfter.get(line);
        if (found && found.length <= MOST_PLACES)
            for (const place of found)
                shifts.add(place - at);
    });
    for (const shift of shifts) {
        const end = Math.min(earlier.after.length, later.before.length + shift);
        const start = Math.max(0, shift);
        let at = start;
        while (at < end && earlier.after[at] === later.before[at - shift])
            at++;
        if (at === end &&
            earlier.edits.some(({ inAfter, added }) => inAfter < end && inAfter + added.length > start)) {
            return true;
        }
    }
    return false;
}


__webpack_exports__.Dx = linesOf;
__webpack_exports__.XN = buildsOn;
__webpack_exports__.c0 = isTelling;
__webpack_exports__.j2 = MOST_PLACES;
__webpack_exports__.kA = isWholeFile;
__webpack_exports__.xw = FEW_LINES;
/***/ }),

/***/ 3963:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// UNUSED EXPORTS: TUNING

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/condition.js
var guards_condition = __webpack_require__(6558);
// EXTERNAL MODULE: ./build/guards/constraints.js
var guards_constraints = __webpack_require__(3171);
// EXTERNAL MODULE: ./build/guards/diagrams.js
var guards_diagrams = __webpack_require__(5901);
// EXTERNAL MODULE: ./build/guards/smallest.js
var smallest = __webpack_require__(1074);
;// CONCATENATED MODULE: ./build/guards/count-variants.js




/** In how many ways valid selections can make the conditions come out. */
function countVariants(diagrams, constraints, conditions) {
    const lastUses = new Map();
    for (const [at, { tests }] of conditions.entries())
        for (const { guard } of tests)
            lastUses.set(guard, at);
    let valid = constraints.reduce((set, constraint) => diagrams.and(set, (0,smallest/* meeting */.G)(diagrams, constraint)), guards_diagrams/* ALL */.y2);
    for (const guard of new Set(constraints.flatMap(guards_constraints/* guardsOfConstraint */.$z))) {
        if (!lastUses.has(guard))
            valid = diagrams.ignoring(valid, guard);
    }
    // Ways that leave the same selections to the later conditions are counted together.
    let ways = new Map([[valid, 1]]);
    for (const [at, condition] of conditions.entries()) {
        const spent = (0,guards_condition/* guardsIn */.K4)([condition]).filter((guard) => lastUses.get(guard) === at);
        const outcomes = [diagrams.where(condition), (0,guards_diagrams/* not */.AU)(diagrams.where(condition))];
        const next = new Map();
        for (const [left, count] of ways) {
            for (const outcome of outcomes) {
                const rest = spent.reduce((set, guard) => diagrams.ignoring(set, guard), diagrams.and(left, outcome));
                if (rest !== guards_diagrams/* NONE */.x3)
                    next.set(rest, (next.get(rest) ?? 0) + count);
            }
        }
        diagrams.meter(ways.size);
        ways = next;
    }
    return [...ways.values()].reduce((sum, count) => sum + count, 0);
}

// EXTERNAL MODULE: ./build/guards/families.js
var guards_families = __webpack_require__(1963);
// EXTERNAL MODULE: ./build/guards/random.js
var guards_random = __webpack_require__(644);
;// CONCATENATED MODULE: ./build/guards/pairs.js
// The samples for a file whose variants do not fit the budget.


/** Valid selections in which every two of the guards meet in each way that they validly can. */
function samplePairs(space, guards) {
    const random = (0,guards_random/* seededRandom */.I)(guards.length);
    const conditions = guards.map(guards_condition/* isSelected */.sp);
    const samples = [];
    // For each guard, out and in: a bit for each sample that has it so.
    const seen = guards.map(() => [0n, 0n]);
    const keep = (sample) => {
        const bit = 1n << BigInt(samples.push(sample) - 1);
        guards.forEach((guard, at) => (seen[at][sample.has(guard) ? 1 : 0] |= bit));
    };
    for (let a = 0; a < guards.length; a++) {
        for (let b = a; b < guards.length; b++) {
            for (const [withA, withB] of WAYS) {
                if (seen[a][withA] & seen[b][withB])
                    continue;
                space.enter();
                const fits = space.assume(conditions[a], withA === 1) && space.assume(conditions[b], withB === 1);
                if (fits && space.example())
                    keep(completeAtRandom(space, conditions, random));
                space.leave();
            }
        }
    }
    return samples;
}
const WAYS = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
];
function completeAtRandom(space, conditions, random) {
    for (const condition of conditions) {
        const wish = random() < 0.5;
        const possible = space.exampleWhere(condition, wish) !== undefined;
        space.assume(condition, possible ? wish : !wish);
    }
    return space.example();
}

// EXTERNAL MODULE: ./build/guards/variants.js
var guards_variants = __webpack_require__(5993);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/tree.js
var tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/queue/file-groups.js
var file_groups = __webpack_require__(7157);
// EXTERNAL MODULE: ./build/proof/survey.js
var survey = __webpack_require__(1651);
// EXTERNAL MODULE: ./build/proof/sets.js
var proof_sets = __webpack_require__(9160);
;// CONCATENATED MODULE: ./build/proof/weave/frontier.js
// A selection that holds a failing one is no smallest failure and cannot change the verdict, so a weave need not follow
// it. That keeps the wreckage of clashing patches out of the diagrams.




/** The selections that still matter: the valid ones that hold none that is known to fail. */
class Frontier {
    diagrams;
    families;
    smallestValid;
    failing = guards_families/* NO_SELECTIONS */.y;
    known = new Map();
    beyond = new Set([guards_diagrams/* NONE */.x3]);
    constructor(diagrams, constraints) {
        this.diagrams = diagrams;
        this.smallestValid = new smallest/* SmallestValid */.m(diagrams, constraints);
        this.families = this.smallestValid.families;
    }
    matters(when) {
        if (this.beyond.has(when))
            return false;
        const matters = (0,collections/* remembered */.HK)(this.known, when, () => this.smallestPossible(when) !== guards_families/* NO_SELECTIONS */.y);
        if (!matters)
            this.beyond.add(when);
        return matters;
    }
    example(when) {
        const [guards] = this.families.members(this.smallestPossible(when));
        return guards;
    }
    /** Of all valid selections in the set, whether they matter or not. */
    smallestIn(when) {
        return this.smallestValid.in(when);
    }
    smallestPossible(when) {
        return this.stillOpen(this.smallestIn(this.diagrams.possibly(when)));
    }
    smallestSure(when) {
        return this.stillOpen(this.smallestIn(this.diagrams.surely(when)));
    }
    stillOpen(selections) {
        return this.families.notAbove(selections, this.failing);
    }
    /** Whether every valid selection holds one of these. */
    isEverywhere(selections) {
        return this.families.notAbove(this.smallestIn(guards_diagrams/* ALL */.y2), selections) === guards_families/* NO_SELECTIONS */.y;
    }
    /** A failure that would leave nothing to look at is not retired, so that the faults behind it are found too. */
    retire(selections) {
        if (selections === guards_families/* NO_SELECTIONS */.y || this.isEverywhere(selections))
            return;
        this.failing = this.families.smallestOfBoth(this.failing, selections);
        this.known.clear();
    }
}

;// CONCATENATED MODULE: ./build/proof/failures.js
// Gathers where patches fail, and picks the smallest selections to report.






/** It has room for every pair of 141 guards. With more guards, it is as many as their pairs. */
const MOST_SELECTIONS = 10_000;
/** How many selections are narrowed down for one patch, where that is the only way to find small ones. */
const MOST_NARROWINGS = 16;
class Failures {
    prover;
    survey;
    onSteps;
    /** The groups in which failing selections were not followed further, so that more patches may fail under them. */
    woven = new Set();
    smallest = new Map();
    failingGroups = new Set();
    unnarrowed = [];
    witnesses = new Map();
    knownFrontier;
    constructor(prover, survey, onSteps) {
        this.prover = prover;
        this.survey = survey;
        this.onSteps = onSteps;
    }
    get frontier() {
        return (this.knownFrontier ??= new Frontier((0,proof_sets/* diagramsFor */.e)(this.prover, this.onSteps), this.prover.space.constraints));
    }
    /** Those that were seen to fail so far. */
    get patches() {
        return [...this.smallest.keys(), ...this.unnarrowed.map(({ patch }) => patch)];
    }
    addWoven(group, patch, selections) {
        if (selections === guards_families/* NO_SELECTIONS */.y)
            return;
        this.woven.add(group);
        this.add(patch, selections);
    }
    add(patch, selections) {
        this.frontier.retire(selections);
        this.smallest.set(patch, this.frontier.families.smallestOfBoth(this.smallest.get(patch) ?? guards_families/* NO_SELECTIONS */.y, selections));
    }
    /** The rejects of some selections, which say nothing of the others. */
    addSome(rejects) {
        for (const sighting of rejects)
            this.unnarrowed.push(sighting);
    }
    /** The rejects of all the variants of a group. */
    addAll(group, rejects) {
        if (rejects.length === 0)
            return;
        this.failingGroups.add(group);
        const added = this.prover.budget.withinSteps(Infinity, () => {
            const { frontier } = this;
            const sets = new Map();
            for (const sighting of rejects) {
                sets.set(sighting.patch, frontier.diagrams.or(sets.get(sighting.patch) ?? guards_diagrams/* NONE */.x3, (0,proof_sets/* alike */.n)(frontier.diagrams, sighting)));
            }
            for (const [patch, set] of sets)
                this.add(patch, frontier.smallestIn(set));
            return true;
        });
        if (!added)
            this.addSome(rejects);
    }
    report() {
        const groupsOf = new Map();
        if (this.smallest.size + this.unnarrowed.length > 0) {
            for (const group of this.prover.groups) {
                for (const { patch } of group.steps)
                    (0,collections/* addTo */.DN)(groupsOf, patch, group);
            }
        }
        let unlisted = { count: 0n, isExact: this.unnarrowed.length === 0 };
        if (this.smallest.size > 0) {
            const count = this.prover.budget.withinSteps(Infinity, () => this.listSmallest());
            unlisted = { count: count ?? 0n, isExact: unlisted.isExact && count !== undefined };
            this.listOneForEach();
        }
        this.narrowSightings();
        const all = [...this.witnesses].flatMap(([patch, lists]) => lists.map((guards) => ({ patch, guards, groups: groupsOf.get(patch) })));
        return { rejected: (0,survey/* inSeriesOrder */.$)(all), unlisted };
    }
    /** Gives how many are left out. Those that fail whatever else is selected do not hide the others. */
    listSmallest() {
        const { frontier, survey } = this;
        const { families } = frontier;
        let [everywhere, somewhere] = [guards_families/* NO_SELECTIONS */.y, guards_families/* NO_SELECTIONS */.y];
        for (const own of this.smallest.values()) {
            if (frontier.isEverywhere(own))
                everywhere = families.smallestOfBoth(everywhere, own);
            else
                somewhere = families.smallestOfBoth(somewhere, own);
        }
        const all = families.union(everywhere, somewhere);
        const guardCount = frontier.diagrams.guards.filter(Boolean).length;
        const most = Math.max(MOST_SELECTIONS, (guardCount * (guardCount + 1)) / 2);
        const groups = [...this.failingGroups, ...this.woven];
        let listed = 0;
        for (const guards of families.members(all)) {
            const selection = new Set(guards);
            const rejected = listed < most ? groups.map((group) => survey.rejectedUnder(group, selection)) : [undefined];
            if (rejected.includes(undefined))
                break;
            for (const patch of rejected.flat())
                if (!this.isShownBy(patch, selection))
                    this.list(patch, guards);
            listed++;
        }
        return families.count(all) - BigInt(listed);
    }
    /** So that every patch that fails has a selection to show it, even one that holds another patch's failure. */
    listOneForEach() {
        const { space } = this.prover;
        for (const [patch, own] of this.smallest) {
            const [guards] = this.witnesses.has(patch) ? [] : this.frontier.families.members(own);
            if (guards)
                this.list(patch, guards);
        }
        const pushing = new Map();
        for (const group of this.woven) {
            const selections = group.steps.flatMap(({ patch }) => {
                const { condition } = patch.entry;
                if (this.witnesses.has(patch))
                    return [];
                const least = (0,collections/* remembered */.HK)(pushing, condition.key, () => space.leastWhere(condition));
                return least ? [least] : [];
            });
            const affordable = [...new Set(selections)].filter(() => this.prover.budget.spend(1));
            this.addSome(this.survey.walk(group, affordable).filter(({ patch }) => !this.witnesses.has(patch)));
        }
    }
    narrowSightings() {
        const narrowings = new Map();
        for (const sighting of this.unnarrowed) {
            const { patch, selection } = sighting;
            const done = narrowings.get(patch) ?? 0;
            const mayNarrow = done < MOST_NARROWINGS && (this.prover.budget.left > 0 || !this.witnesses.has(patch));
            if (!mayNarrow || this.isShownBy(patch, selection))
                continue;
            narrowings.set(patch, done + 1);
            const guards = this.survey.narrowed(sighting);
            const kept = this.witnesses.get(patch)?.filter((other) => !guards.every((name) => other.includes(name)));
            this.witnesses.set(patch, [...(kept ?? []), guards]);
        }
    }
    isShownBy(patch, selection) {
        return this.witnesses.get(patch)?.some((guards) => guards.every((name) => selection.has(name))) ?? false;
    }
    list(patch, guards) {
        (0,collections/* addTo */.DN)(this.witnesses, patch, guards);
    }
}

// EXTERNAL MODULE: ./build/proof/variants.js
var proof_variants = __webpack_require__(6903);
// EXTERNAL MODULE: ./build/proof/weave/leads.js
var weave_leads = __webpack_require__(4543);
// EXTERNAL MODULE: ./build/proof/weave/weave-steps.js + 1 modules
var weave_steps = __webpack_require__(9109);
;// CONCATENATED MODULE: ./build/proof/prove.js
// Covers many selections, file by file: one with few variants by trying each, a dense one by weaving it.















const TUNING = { fewVariants: proof_variants/* FEW_VARIANTS */.m2, fewCases: weave_steps/* FEW_CASES */.l };
/** With no more than these, a file's patches are seldom versions of each other, and other files have the same. */
const FEW_CONDITIONS = 2;
/** Once the budget is spent, a file with no more variants than this is still proven. */
const SMALL_FILE = 256;
/** Sampling every pair of more guards than this would take longer than any budget allows. */
const MOST_SAMPLED_GUARDS = 300;
/** For what does not bear on the verdict: notices, and the count of variants. */
const STEPS_FOR_EXTRAS = 200_000;
/** Covers every valid selection. */
function proveAll(prover, tuning = TUNING) {
    const covering = new Covering(prover);
    for (const group of cheapestFirst(prover)) {
        if (!covering.cover(group, tuning))
            covering.sample(group);
        covering.endFile();
    }
    return covering.report();
}
/** Whether every selection is covered, and no patch is seen to fail but those that may. It stops as soon as it knows. */
function failsOnlyIn(prover, mayFail) {
    const covering = new Covering(prover);
    return cheapestFirst(prover).every((group) => covering.cover(group, TUNING) && covering.failing().every(mayFail));
}
/** So that the file that spends the budget is the one reported. */
function cheapestFirst({ groups }) {
    return groups.toSorted((a, b) => a.conditions.length - b.conditions.length);
}
function trySelections(prover, selections) {
    const covering = new Covering(prover);
    for (const group of prover.groups) {
        covering.try(group, selections);
        covering.endFile();
    }
    return covering.report();
}
class Covering {
    prover;
    status;
    survey;
    failures;
    sampled = [];
    /** These three are by the key of a file's conditions. */
    knownVariants = new Map();
    dense = new Map();
    counts = new Map();
    isTangled = false;
    constructor(prover) {
        this.prover = prover;
        this.status = { files: 0, ofFiles: prover.groups.length, variants: 0 };
        this.survey = new survey/* Survey */.B(prover);
        this.failures = new Failures(prover, this.survey, () => this.showProgress());
    }
    /** False if the budget does not suffice. */
    cover(group, { fewVariants, fewCases }) {
        const { conditions, steps } = group;
        if (conditions.length > FEW_CONDITIONS)
            (0,change_shapes/* shareShapes */.gu)(steps.flatMap(({ changes }) => changes));
        const isWoven = (0,collections/* remembered */.HK)(this.dense, (0,file_groups/* keyOf */.TN)(conditions), () => (0,proof_variants/* isDense */.ye)(this.prover.space, group, fewVariants));
        return (isWoven && this.weave(group, fewCases)) || this.list(group);
    }
    failing() {
        return this.failures.patches;
    }
    /** False if the group is not one plain file, or the budget does not suffice. */
    weave(group, fewCases) {
        const { space } = this.prover;
        let woven = this.weaveWithin(group, fewCases, Infinity);
        if (woven?.isInDoubt)
            woven = this.weaveWithin(group, Infinity, Infinity);
        else if (woven?.leads.isInDoubt)
            woven = this.weaveWithin(group, Infinity, STEPS_FOR_EXTRAS) ?? woven;
        if (!woven)
            return false;
        // A weave starts above the first guarded patch, so one selection more shows how those below it go on.
        this.survey.walk(group, (0,proof_variants/* distinctFor */.gl)(group, [space.example(), ...woven.leads.selections]));
        this.status.variants = Math.min(Number.MAX_VALUE, this.status.variants + this.variantsOf(group));
        return true;
    }
    /** False if the variants do not fit the budget. */
    list(group) {
        const { budget, space } = this.prover;
        const { conditions } = group;
        const most = Math.max(budget.variants, Math.min(budget.size, SMALL_FILE));
        const list = () => (0,guards_variants/* variantsOf */.I)(space, conditions, most);
        const variants = conditions.length <= FEW_CONDITIONS ? (0,collections/* remembered */.HK)(this.knownVariants, (0,file_groups/* keyOf */.TN)(conditions), list) : list();
        if (conditions.length > 0)
            budget.variants -= variants.length;
        if (variants.length > most)
            return false;
        this.failures.addAll(group, this.walk(group, variants));
        return true;
    }
    sample(group) {
        const { space } = this.prover;
        const guards = (0,guards_condition/* guardsIn */.K4)(group.conditions).filter((name) => !space.neverSelected.has(name));
        const samples = this.try(group, samplePairs(space, guards.slice(0, MOST_SAMPLED_GUARDS)));
        this.sampled.push({ group, guards, samples });
    }
    /** Gives the number of variants among the selections. */
    try(group, selections) {
        const variants = (0,proof_variants/* distinctFor */.gl)(group, selections);
        this.failures.addSome(this.walk(group, variants));
        return variants.length;
    }
    endFile() {
        this.status.files++;
        this.showProgress();
    }
    report() {
        const { survey, sampled, status } = this;
        return {
            ...this.failures.report(),
            inexact: survey.inexactWitnesses(),
            wandering: survey.wanderingHunks(),
            sampled,
            variants: status.variants,
        };
    }
    /** One, if the constraints are too tangled to count them. */
    variantsOf({ conditions }) {
        const { budget, space } = this.prover;
        const count = () => countVariants(this.failures.frontier.diagrams, space.constraints, conditions);
        const variants = (0,collections/* remembered */.HK)(this.counts, (0,file_groups/* keyOf */.TN)(conditions), () => this.isTangled ? undefined : budget.withinSteps(STEPS_FOR_EXTRAS, count));
        this.isTangled ||= variants === undefined;
        return variants ?? 1;
    }
    /** It is in doubt if some selection may fail, depending on a comparison that was left open. */
    weaveWithin(group, mostCases, steps) {
        const { failures, prover } = this;
        return prover.budget.withinSteps(steps, () => {
            const { frontier } = failures;
            const { families } = frontier;
            const leads = new weave_leads/* Leads */.k(frontier);
            let doubtful = guards_families/* NO_SELECTIONS */.y;
            const isPlain = (0,weave_steps/* weaveSteps */.Y)(group.steps, prover, frontier, mostCases, {
                rejected(patch, when) {
                    if (when === guards_diagrams/* NONE */.x3)
                        return;
                    const sure = frontier.smallestSure(when);
                    doubtful = families.union(doubtful, families.notAbove(frontier.smallestPossible(when), sure));
                    failures.addWoven(group, patch, sure);
                },
                placed: ({ hunks }) => hunks.forEach((hunk) => leads.follow(hunk)),
            });
            if (!isPlain)
                return undefined;
            failures.woven.add(group);
            return { leads, isInDoubt: frontier.stillOpen(doubtful) !== guards_families/* NO_SELECTIONS */.y };
        });
    }
    walk(group, variants) {
        const rejects = this.survey.walk(group, this.counting(variants));
        if (rejects.length > 0)
            return rejects;
        for (const { changes } of group.steps)
            (0,change_shapes/* forgetShapes */.Ii)(changes);
        (0,tree/* release */._r)(this.prover.source, group.path);
        return rejects;
    }
    *counting(selections) {
        for (const selection of selections) {
            if (++this.status.variants % 256 === 0)
                this.showProgress();
            yield selection;
        }
    }
    showProgress() {
        const { budget } = this.prover;
        budget.progress?.({ ...this.status, spent: budget.spent });
    }
}


__webpack_exports__.mL = MOST_SAMPLED_GUARDS;
__webpack_exports__.fE = failsOnlyIn;
__webpack_exports__.Q$ = proveAll;
__webpack_exports__.PF = trySelections;
/***/ }),

/***/ 9160:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5901);
// The sets of selections that a proof starts from.


const STEPS_BETWEEN_REPORTS = 5000;
/** Their work is charged to the budget. */
function diagramsFor({ space, budget, queue }, onSteps) {
    let unreported = 0;
    const diagrams = new _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagrams */ .fC(space.neverSelected, (steps) => {
        budget.spendSteps(steps);
        if ((unreported += steps) < STEPS_BETWEEN_REPORTS)
            return;
        unreported = 0;
        onSteps?.();
    });
    // With the guards of later patches on top, a patch adds few nodes to what the earlier ones made.
    for (const { guards } of queue.series.entries)
        for (const { name } of guards)
            diagrams.selected(name);
    return diagrams;
}
/** The selections that push the same patches of the group, up to the one that was seen. */
function alike(diagrams, { patch, group, selection }) {
    let set = _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL */ .y2;
    for (const step of group.steps) {
        const { condition } = step.patch.entry;
        set = diagrams.and(set, (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(condition, selection) ? diagrams.where(condition) : (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .not */ .AU)(diagrams.where(condition)));
        if (step.patch === patch)
            break;
    }
    return set;
}


__webpack_exports__.e = diagramsFor;
__webpack_exports__.n = alike;
/***/ }),

/***/ 7091:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9255);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9789);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9278);




const DEEPEST_STRIP = 10;
function partsOf(name) {
    return (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .readable */ .HD)(name ?? '').split(/\/+/);
}
function entryAt(source, parts) {
    const path = parts.join('/');
    return parts.every((part) => part !== '' && part !== '.') && !(0,_text_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .whyUnsafe */ .TE)(path)
        ? source.entry(path)
        : undefined;
}
/** Another `-p` under which the source has the file that a change cannot find. */
function betterStrip({ action, from }, strip, source) {
    if (action !== 'modify' && action !== 'delete')
        return undefined;
    const parts = partsOf(from.name);
    if ((0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(entryAt(source, parts.slice(strip))))
        return undefined;
    // A diff with git's prefix that names a removed file should not be pointed at a namesake higher up.
    const deepest = action === 'delete' ? 1 : Math.min(parts.length - 1, DEEPEST_STRIP);
    for (let other = 0; other <= deepest && other < parts.length; other++) {
        if ((0,_patch_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .isFile */ .fo)(entryAt(source, parts.slice(other))))
            return other;
    }
    return undefined;
}
/** A new file goes on under any `-p`, so a wrong one shows only in where it lands. */
function misplacedFile(patch, source) {
    // A file that has to exist already would show a wrong level by failing.
    if ((0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch).some(({ action }) => action === 'delete' || action === 'rename'))
        return undefined;
    for (const change of (0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_1__/* .changesOf */ .fs)(patch)) {
        const isNew = change.action === 'create' ||
            (change.action === 'modify' &&
                change.hunks[0]?.oldStart === 0 &&
                change.paths.every((path) => !source.entry(path)));
        const strip = isNew ? likelyStrip(partsOf(change.to.name), patch.entry.strip, source) : undefined;
        if (strip !== undefined)
            return { change, strip, meant: partsOf(change.to.name).slice(strip).join('/') };
    }
    return undefined;
}
function likelyStrip(parts, strip, source) {
    const isPrefix = (part) => part === 'a' || part === 'b';
    if (strip === 0) {
        return parts.length > 1 && isPrefix(parts[0]) && !entryAt(source, parts.slice(0, 1)) ? 1 : undefined;
    }
    if (isPrefix(parts[0]) && strip === 1)
        return undefined;
    const folderExists = (level) => level < parts.length - 1 && entryAt(source, parts.slice(level, -1)) === 'folder';
    if (folderExists(strip))
        return undefined;
    return entryAt(source, parts.slice(strip - 1, strip)) === 'folder' ? strip - 1 : undefined;
}


__webpack_exports__.P = misplacedFile;
__webpack_exports__.x = betterStrip;
/***/ }),

/***/ 1651:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5505);
/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1619);
/* harmony import */ var _budget_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2592);
/* harmony import */ var _variants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6903);
// Notes what happens under the selections that are tried one by one, and narrows them down.





function keyOf(patch, misfit) {
    return (0,_patch_misfit_js__WEBPACK_IMPORTED_MODULE_2__/* .isReject */ .U)(misfit) ? rejectKey(patch) : `${patch.entry.index} ${misfit.kind} ${misfit.hunk.line}`;
}
function rejectKey({ entry }) {
    return String(entry.index);
}
class Survey {
    prover;
    inexact = new Map();
    landings = new Map();
    shown = new Map();
    constructor(prover) {
        this.prover = prover;
    }
    /** Gives the rejects. */
    walk(group, selections) {
        const rejects = [];
        // Each variant is new, so its results are not worth keeping.
        const { source, fuzz } = this.prover;
        (0,_variants_js__WEBPACK_IMPORTED_MODULE_1__/* .walkVariants */ .aB)(group.steps, selections, { source, fuzz }, {
            misfits: ({ patch }, misfits, selection) => {
                const sighting = { patch, group, selection };
                if (misfits.some(_patch_misfit_js__WEBPACK_IMPORTED_MODULE_2__/* .isReject */ .U))
                    rejects.push(sighting);
                else
                    for (const misfit of misfits)
                        (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.inexact, keyOf(patch, misfit), () => sighting);
            },
            landings: (step, selection, followsFailure) => followsFailure || group.conditions.length === 0 ? undefined : this.watcher(group, step, selection),
        });
        return rejects;
    }
    /** Undefined past the budget. */
    rejectedUnder(group, selection) {
        const shown = this.shownUnder(group, selection);
        return shown && [...shown].filter(([key, patch]) => key === rejectKey(patch)).map(([, patch]) => patch);
    }
    /** Takes guards out for as long as the reject still shows, and the budget lasts. */
    narrowed({ patch, group, selection }, key = rejectKey(patch)) {
        const outcome = (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(group.conditions, selection);
        return this.prover.space.minimize(selection, (smaller) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(group.conditions, smaller) === outcome ||
            this.shownUnder(group, smaller)?.has(key) === true);
    }
    inexactWitnesses() {
        const witnesses = new Map();
        for (const [key, sighting] of this.inexact) {
            const { patch, group } = sighting;
            const guards = this.narrowed(sighting, key);
            const { groups } = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(witnesses, `${patch.entry.index} ${guards.join(' ')}`, () => ({
                patch,
                guards,
                groups: [],
            }));
            if (!groups.includes(group))
                groups.push(group);
        }
        return inSeriesOrder([...witnesses.values()]);
    }
    wanderingHunks() {
        const byPatch = new Map();
        for (const [hunk, { patch, group, lowest, highest }] of this.landings) {
            if (lowest.gap <= highest.gap)
                continue;
            const landings = [highest, lowest].map(({ gap, selection }) => ({
                guards: this.narrowed({ patch, group, selection }, ''),
                line: gap + 1,
            }));
            (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .addTo */ .DN)(byPatch, patch, { patch, group, hunk, landings });
        }
        return [...byPatch].sort(([a], [b]) => a.entry.index - b.entry.index).flatMap(([, hunks]) => hunks);
    }
    shownUnder(group, selection) {
        const known = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .remembered */ .HK)(this.shown, group, () => new Map());
        const outcome = (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(group.conditions, selection);
        if (known.has(outcome))
            return known.get(outcome);
        const pushed = group.steps.filter(({ patch }) => (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(patch.entry.condition, selection));
        if (!this.prover.budget.spend((0,_budget_js__WEBPACK_IMPORTED_MODULE_4__/* .costOf */ .h)(pushed)))
            return undefined;
        const shown = new Map();
        (0,_variants_js__WEBPACK_IMPORTED_MODULE_1__/* .walkVariants */ .aB)(group.steps, [selection], this.prover, {
            misfits: ({ patch }, misfits) => misfits.forEach((misfit) => shown.set(keyOf(patch, misfit), patch)),
        });
        known.set(outcome, shown);
        return shown;
    }
    watcher(group, { patch }, selection) {
        return ({ hunks }, file, landings) => {
            if (landings.length < hunks.length)
                return;
            for (const { index, start, search } of landings) {
                const [first, last] = file.originalGap(start + search.shape.lead);
                const seen = this.landings.get(hunks[index]);
                if (!seen) {
                    this.landings.set(hunks[index], {
                        patch,
                        group,
                        lowest: { gap: first, selection },
                        highest: { gap: last, selection },
                    });
                }
                else {
                    if (first > seen.lowest.gap)
                        seen.lowest = { gap: first, selection };
                    if (last < seen.highest.gap)
                        seen.highest = { gap: last, selection };
                }
            }
        };
    }
}
function inSeriesOrder(witnesses) {
    return witnesses.toSorted((a, b) => a.patch.entry.index - b.patch.entry.index || a.guards.length - b.guards.length);
}


__webpack_exports__.$ = inSeriesOrder;
__webpack_exports__.B = Survey;
/***/ }),

/***/ 6903:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_condition_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6558);
/* harmony import */ var _guards_variants_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5993);
/* harmony import */ var _patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3890);
/* harmony import */ var _patch_misfit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1619);
/* harmony import */ var _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1057);
/* harmony import */ var _queue_queue_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9255);
// Applies the patches of a group of files under one selection after another.






/** With no more variants than this, trying each is quicker than weaving. */
const FEW_VARIANTS = 32;
/**
 * Only the steps after the first that differs from the selection before are redone. So a step is seen under the first
 * of the neighbouring selections that share it.
 */
function walkVariants(steps, selections, { source, fuzz, results }, visitor) {
    const tree = new _patch_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .Tree */ .PH(source, results);
    const taken = [];
    const lastGuarded = steps.findLastIndex(({ patch }) => patch.entry.guards.length > 0);
    for (const selection of selections) {
        let at = 0;
        while (at < taken.length && taken[at].pushed === (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(steps[at].patch.entry.condition, selection))
            at++;
        if (at < taken.length)
            tree.rollBack(taken[at].mark);
        for (taken.length = at; at < steps.length; at++) {
            const step = steps[at];
            const { entry } = step.patch;
            const { mark } = tree;
            const pushed = (0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .holds */ .v9)(entry.condition, selection);
            let failed = taken.at(-1)?.failed ?? false;
            if (pushed && !(0,_queue_queue_js__WEBPACK_IMPORTED_MODULE_4__/* .isWhole */ .wP)(step.patch))
                failed = true;
            else if (pushed) {
                const watch = visitor.landings?.(step, selection, failed);
                const misfits = (0,_patch_apply_patch_js__WEBPACK_IMPORTED_MODULE_2__/* .applyPatch */ .X)(tree, step.changes, entry.fuzz ?? fuzz, watch);
                if (misfits.length > 0)
                    visitor.misfits?.(step, misfits, selection);
                failed ||= misfits.some(_patch_misfit_js__WEBPACK_IMPORTED_MODULE_5__/* .isReject */ .U);
                if (lastGuarded < 0)
                    tree.forget();
            }
            taken.push({ pushed, mark, failed });
        }
        visitor.end?.(tree, selection, taken.at(-1)?.failed ?? false);
    }
}
/** One selection for each variant of the group, in an order that shares the most work. */
function distinctFor({ conditions }, selections) {
    const byOutcome = new Map(selections.map((selection) => [(0,_guards_condition_js__WEBPACK_IMPORTED_MODULE_0__/* .outcomeOf */ .sG)(conditions, selection), selection]));
    return [...byOutcome.keys()].sort().map((outcome) => byOutcome.get(outcome));
}
function isDense(space, { conditions }, few = FEW_VARIANTS) {
    return 2 ** conditions.length > few && (0,_guards_variants_js__WEBPACK_IMPORTED_MODULE_1__/* .variantsOf */ .I)(space, conditions, few).length > few;
}


__webpack_exports__.aB = walkVariants;
__webpack_exports__.gl = distinctFor;
__webpack_exports__.m2 = FEW_VARIANTS;
__webpack_exports__.ye = isDense;
/***/ }),

/***/ 4543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5901);
// Selections under which a woven hunk needs fuzz, fits twice or lands elsewhere. They are then tried for real.

class Leads {
    scope;
    selections = [];
    /** Whether a lead depends on a comparison that was left open. */
    isInDoubt = false;
    constructor(scope) {
        this.scope = scope;
    }
    follow({ landings, ambiguous }) {
        const { diagrams } = this.scope;
        const fuzzy = landings.filter(({ search }) => search.fuzz > 0);
        this.add(fuzzy.reduce((all, { when }) => diagrams.or(all, when), _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_0__/* .NONE */ .x3));
        this.add(ambiguous);
        const byOrigin = landings.toSorted((a, b) => originOf(a) - originOf(b));
        const [highest, lowest] = [byOrigin[0], byOrigin.at(-1)];
        if (!highest || originOf(highest) === originOf(lowest))
            return;
        this.add(highest.when);
        this.add(lowest.when);
    }
    add(when) {
        const { scope } = this;
        if (!scope.matters(when))
            return;
        const sure = scope.example(scope.diagrams.surely(when));
        this.isInDoubt ||= !sure;
        this.selections.push(new Set(sure ?? scope.example(when)));
    }
}
/** Roughly the line of the source at the hunk's first edit. */
function originOf({ run, search }) {
    const atEdit = run.lines[search.shape.lead - search.skipped] ?? run.lines.at(-1);
    return atEdit[0].line.origin;
}


__webpack_exports__.k = Leads;
/***/ }),

/***/ 3243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5505);
/* harmony import */ var _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5901);
/* harmony import */ var _weave_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7330);
// Compares line numbers in a weave, where a line's number depends on the selection.



function shifted({ line, plus }, by) {
    return { line, plus: plus + by };
}
class LineNumbers {
    weave;
    mostCases;
    /** A comparison that takes more than `mostCases` is left open. Its diagram would grow with every guard on the way. */
    constructor(weave, mostCases) {
        this.weave = weave;
        this.mostCases = mostCases;
    }
    of(number) {
        // The weave's top edge counts as a line.
        return { line: this.weave.top, plus: number + 1 };
    }
    /** Those of the selections `among` under which the sum of `left` is at least that of `right`. */
    atLeast(left, right, among) {
        if (among === _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3)
            return _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
        this.weave.diagrams.meter(1);
        const ends = [...left.map((end) => ({ ...end, sign: 1 })), ...right.map((end) => ({ ...end, sign: -1 }))];
        ends.sort((a, b) => b.line.index - a.line.index);
        const stretches = [];
        let [sure, gain, loss, weight] = [0, 0, 0, 0];
        for (const [at, { line, plus, sign }] of ends.entries()) {
            const above = ends[at + 1]?.line ?? this.weave.top;
            const certain = line.surelyAbove - above.surelyAbove;
            const optional = line.index - above.index - certain;
            weight += sign;
            sure += sign * plus + weight * certain;
            if (weight > 0)
                gain += weight * optional;
            else
                loss += weight * optional;
            if (weight * optional !== 0)
                stretches.push({ from: above.index, to: line.index, weight });
        }
        if (sure + loss >= 0)
            return among;
        if (sure + gain < 0)
            return _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
        const { diagrams, lines } = this.weave;
        const weights = new Map();
        for (const { from, to, weight } of stretches) {
            diagrams.meter((to - from) / _weave_js__WEBPACK_IMPORTED_MODULE_0__/* .LINES_PER_STEP */ .tV);
            for (let at = from; at < to; at++) {
                const { present } = lines[at];
                if (present === _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL */ .y2)
                    continue;
                // A line and the one that replaces it cancel out.
                if (present & 1)
                    sure += weight;
                weights.set(present & ~1, (weights.get(present & ~1) ?? 0) + (present & 1 ? -weight : weight));
            }
        }
        const terms = [];
        for (const [when, weight] of weights) {
            if (weight === 0 || !diagrams.meets(among, when))
                continue;
            if (!diagrams.meets(among, (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .not */ .AU)(when)))
                sure += weight;
            else if (weight > 0)
                terms.push({ when, weight });
            else {
                terms.push({ when: (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .not */ .AU)(when), weight: -weight });
                sure += weight;
            }
        }
        return diagrams.and(among, this.reaching(terms, -sure));
    }
    same(a, b, among) {
        return this.atLeast([a], [b], this.atLeast([b], [a], among));
    }
    /** Where the weights of the terms that hold come to `goal` or more. */
    reaching(terms, goal) {
        const { diagrams } = this.weave;
        terms.sort((a, b) => diagrams.top(b.when) - diagrams.top(a.when));
        let rest = terms.reduce((sum, { weight }) => sum + weight, 0);
        const rests = [rest, ...terms.map(({ weight }) => (rest -= weight))];
        const isOpen = (at, need) => need > 0 && need <= rests[at];
        if (!isOpen(0, goal))
            return goal <= 0 ? _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL */ .y2 : _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3;
        const needs = [new Set([goal])];
        let cases = 0;
        for (const [at, { weight }] of terms.entries()) {
            const next = [...needs[at]].flatMap((need) => [need, need - weight]);
            needs.push(new Set(next.filter((need) => isOpen(at + 1, need))));
            diagrams.meter(next.length);
            // One case for each term is a plain "all" or "any", which stays small.
            if ((cases += Math.max(0, needs[at + 1].size - 1)) > this.mostCases)
                return diagrams.openChoice();
        }
        let below = new Map();
        const known = (need) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .remembered */ .HK)(below, need, () => (need <= 0 ? _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .ALL */ .y2 : _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_1__/* .NONE */ .x3));
        for (const [at, { when, weight }] of [...terms.entries()].reverse()) {
            below = new Map([...needs[at]].map((need) => [need, diagrams.choose(when, known(need - weight), known(need))]));
        }
        return known(goal);
    }
}


__webpack_exports__.R = LineNumbers;
__webpack_exports__.w = shifted;
/***/ }),

/***/ 9072:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/collections.js
var collections = __webpack_require__(5505);
// EXTERNAL MODULE: ./build/guards/diagrams.js
var guards_diagrams = __webpack_require__(5901);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/search.js
var patch_search = __webpack_require__(5861);
// EXTERNAL MODULE: ./build/proof/weave/line-numbers.js
var line_numbers = __webpack_require__(3243);
;// CONCATENATED MODULE: ./build/proof/weave/locate.js
// Places a hunk under all selections at once, by the rules of patch/locate.ts.


class Locator {
    weave;
    numbers;
    diagrams;
    constructor(weave, numbers) {
        this.weave = weave;
        this.numbers = numbers;
        this.diagrams = weave.diagrams;
    }
    /** `runs` are those of the text that the search wants. No two places share a selection. */
    locate(search, runs, cursor) {
        const { diagrams, numbers, weave } = this;
        const { shape, edge } = search;
        const guess = (0,line_numbers/* shifted */.w)(cursor.offset, shape.start);
        const end = { line: weave.bottom, plus: 0 };
        if (shape.length === 0) {
            const inFile = numbers.atLeast([end], [guess], numbers.atLeast([guess], [cursor.frozen], cursor.when));
            return this.nearest(this.placesOf(search, runs, inFile), guess);
        }
        const all = this.placesOf(search, runs, cursor.when);
        if (search.finds === 'block')
            return this.firstOf(all);
        const places = narrowed(all, (place) => this.notTooHigh(search, place, cursor, guess));
        if (!edge)
            return this.nearest(places, guess);
        const atEdge = narrowed(places, ({ start, when }) => edge === 'start'
            ? numbers.atLeast([numbers.of(0)], [start], when)
            : numbers.atLeast([(0,line_numbers/* shifted */.w)(start, shape.length)], [end], when));
        const elsewhere = atEdge.reduce((rest, { when }) => diagrams.and(rest, (0,guards_diagrams/* not */.AU)(when)), cursor.when);
        const stays = ({ start, when }) => numbers.same(start, guess, diagrams.and(when, elsewhere));
        return this.firstOf([...atEdge, ...(search.mayStay ? narrowed(places, stays) : [])]);
    }
    /** Where a hunk that goes to one of `places` is off its stated line, and has another place too. */
    ambiguous(search, runs, places, cursor) {
        const { diagrams, numbers } = this;
        if (runs.length < 2 || search.edge || search.wanted === '')
            return guards_diagrams/* NONE */.x3;
        const open = narrowed(this.placesOf(search, runs, cursor.when), (place) => this.pastChanges(search, place, cursor));
        let [once, twice] = [guards_diagrams/* NONE */.x3, guards_diagrams/* NONE */.x3];
        for (const { when } of open) {
            ;
            [once, twice] = [diagrams.or(once, when), diagrams.or(twice, diagrams.and(once, when))];
        }
        // Under one selection only one place can be the stated line, so the others are not asked.
        const stated = numbers.of(search.shape.start);
        return places.reduce((rest, { start, when }) => diagrams.and(rest, (0,guards_diagrams/* not */.AU)(numbers.same(start, stated, diagrams.and(when, twice)))), twice);
    }
    placesOf({ skipped }, runs, among) {
        this.diagrams.meter(runs.length);
        const places = runs.map((run) => ({ run, start: { line: run.first, plus: -skipped }, when: run.when }));
        return narrowed(places, ({ when }) => this.diagrams.and(when, among));
    }
    pastChanges({ shape }, { start, when }, { frozen }) {
        const { numbers } = this;
        return numbers.atLeast([start], [numbers.of(0)], numbers.atLeast([(0,line_numbers/* shifted */.w)(start, shape.lead)], [frozen], when));
    }
    /** Context may overlap an earlier hunk's changes only if the header puts it there. */
    notTooHigh(search, place, cursor, guess) {
        const { diagrams, numbers } = this;
        const clear = numbers.atLeast([place.start], [cursor.frozen], place.when);
        const overlapping = this.pastChanges(search, { ...place, when: diagrams.and(place.when, (0,guards_diagrams/* not */.AU)(clear)) }, cursor);
        return diagrams.or(clear, numbers.atLeast([place.start], [guess], overlapping));
    }
    /** From the top down, a place is passed over if the next one that matches is as near to the guess. */
    nearest(places, guess) {
        const { diagrams, numbers } = this;
        const kept = narrowed(places, ({ start, when }, at) => {
            let [stays, alone] = [when, when];
            for (let next = at + 1; next < places.length && alone !== guards_diagrams/* NONE */.x3; next++) {
                const rival = places[next];
                const passed = numbers.atLeast([guess, guess], [start, rival.start], diagrams.and(alone, rival.when));
                stays = diagrams.and(stays, (0,guards_diagrams/* not */.AU)(passed));
                alone = diagrams.and(alone, (0,guards_diagrams/* not */.AU)(rival.when));
            }
            return stays;
        });
        return this.firstOf(kept);
    }
    firstOf(places) {
        const { diagrams } = this;
        let taken = guards_diagrams/* NONE */.x3;
        return narrowed(places, ({ when }, at) => {
            const own = diagrams.and(when, (0,guards_diagrams/* not */.AU)(taken));
            if (at + 1 < places.length)
                taken = diagrams.or(taken, when);
            return own;
        });
    }
}
function narrowed(places, narrow) {
    return places
        .map((place, at) => ({ ...place, when: narrow(place, at) }))
        .filter(({ when }) => when !== guards_diagrams/* NONE */.x3);
}

;// CONCATENATED MODULE: ./build/proof/weave/place-hunks.js
// Places the hunks of one diff in a weave, as patch/apply-hunks.ts does in one file.






/** The weave is not changed. A hunk has an entry for each order that the hunks are taken in. */
function placeHunks(weave, numbers, change, fuzz, among, onReject) {
    const { diagrams, scope } = weave;
    const shapes = (0,change_shapes/* shapesOf */.et)(change);
    const locator = new Locator(weave, numbers);
    function inOrder(order, maxFuzz, when, isFinal = true) {
        let cursors = [{ when, offset: numbers.of(0), frozen: numbers.of(0) }];
        return order.map((index) => {
            const hunk = { index, landings: [], among: when, rejected: guards_diagrams/* NONE */.x3, ambiguous: guards_diagrams/* NONE */.x3 };
            const next = [];
            let waiting = cursors;
            const attempt = (search) => {
                const runs = weave.runsOf(search.wanted, when);
                waiting = waiting.flatMap((cursor) => {
                    const places = locator.locate(search, runs, cursor).filter((place) => scope.matters(place.when));
                    const found = places.reduce((all, place) => diagrams.or(all, place.when), guards_diagrams/* NONE */.x3);
                    if (search.finds === 'place') {
                        for (const place of places) {
                            hunk.landings.push({ ...place, search });
                            next.push(cursorAfter(search, place, cursor));
                        }
                        hunk.ambiguous = diagrams.or(hunk.ambiguous, locator.ambiguous(search, runs, places, cursor));
                    }
                    else
                        reject({ ...cursor, when: found });
                    const rest = diagrams.and(cursor.when, (0,guards_diagrams/* not */.AU)(found));
                    return scope.matters(rest) ? [{ ...cursor, when: rest }] : [];
                });
            };
            const reject = (cursor) => {
                hunk.rejected = diagrams.or(hunk.rejected, cursor.when);
                if (cursor.when !== guards_diagrams/* NONE */.x3)
                    next.push(cursor);
            };
            attempt((0,patch_search/* searchFor */.GU)(shapes[index], 0));
            if (waiting.length > 0) {
                for (const search of (0,patch_search/* laterSearches */.HV)(shapes, index, maxFuzz)) {
                    if (waiting.length > 0)
                        attempt(search);
                }
            }
            waiting.forEach(reject);
            if (isFinal && hunk.rejected !== guards_diagrams/* NONE */.x3)
                onReject?.(hunk.rejected);
            cursors = merged(weave, next, when);
            return hunk;
        });
    }
    const order = (0,patch_search/* orderByHeaders */.Y5)(shapes);
    if (!order)
        return inOrder([...shapes.keys()], fuzz, among);
    const asWritten = inOrder(order, 0, among, false).reduce((all, { rejected }) => diagrams.or(all, rejected), guards_diagrams/* NONE */.x3);
    return [
        ...inOrder(order, 0, diagrams.and(among, (0,guards_diagrams/* not */.AU)(asWritten))),
        ...inOrder([...shapes.keys()], fuzz, asWritten),
    ];
}
function cursorAfter({ shape }, { start, when }, { frozen }) {
    const offset = (0,line_numbers/* shifted */.w)(start, -shape.start);
    return {
        when,
        offset,
        frozen: shape.edits.length > 0 ? (0,line_numbers/* shifted */.w)(start, shape.length - shape.trail) : frozen,
    };
}
function merged(weave, cursors, among) {
    const byPlace = new Map();
    for (const cursor of cursors) {
        const { offset, frozen, when } = cursor;
        const key = `${offset.line.index} ${offset.plus} ${frozen.line.index} ${frozen.plus}`;
        byPlace.set(key, { ...cursor, when: weave.diagrams.or(byPlace.get(key)?.when ?? guards_diagrams/* NONE */.x3, when) });
    }
    return simplified(weave, [...byPlace.values()], among);
}
/** Drops the cases that no longer matter. The first takes over their selections, which keeps its diagram small. */
function simplified({ diagrams, scope }, cases, among) {
    const [first, ...others] = cases.filter(({ when }) => scope.matters(when));
    if (!first)
        return [];
    const when = others.reduce((rest, other) => diagrams.and(rest, (0,guards_diagrams/* not */.AU)(other.when)), among);
    return [scope.matters(diagrams.and(when, (0,guards_diagrams/* not */.AU)(first.when))) ? first : { ...first, when }, ...others];
}
function editsOf(weave, { landings }) {
    const { diagrams } = weave;
    return (landings[0]?.search.shape.edits ?? []).map(({ added }, index) => {
        const anchors = new Map();
        const removals = new Map();
        for (const { run, when, search } of landings) {
            const gather = (into, found) => {
                for (const { line, when: there } of found) {
                    const known = (0,collections/* remembered */.HK)(into, line, () => ({ line, when: guards_diagrams/* NONE */.x3 }));
                    known.when = diagrams.or(known.when, found.length === 1 ? when : diagrams.and(when, there));
                }
            };
            const { at, removed } = search.shape.edits[index];
            const end = at + removed - search.skipped;
            for (const found of run.lines.slice(end - removed, end))
                gather(removals, found);
            if (added !== '')
                gather(anchors, run.lines[end - 1] ?? weave.neighbours({ line: run.first, when }, -1));
        }
        return { added, anchors: [...anchors.values()], removals: [...removals.values()] };
    });
}
/** Makes the edits of the hunks where they landed. */
function weaveIn(weave, hunks) {
    const edits = hunks.flatMap((hunk) => editsOf(weave, hunk).map((edit) => ({ ...edit, among: hunk.among })));
    weave.edit(edits.flatMap(({ removals, among }) => removals.flatMap((removal) => simplified(weave, [removal], among))), edits.flatMap(({ anchors, added, among }) => simplified(weave, anchors, among).map(({ line, when }) => ({
        after: line,
        text: added,
        when,
    }))));
}


__webpack_exports__.t7 = editsOf;
__webpack_exports__.rz = placeHunks;
__webpack_exports__.SP = weaveIn;
/***/ }),

/***/ 9109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS

// EXTERNAL MODULE: ./build/patch/apply-patch.js
var apply_patch = __webpack_require__(3890);
// EXTERNAL MODULE: ./build/patch/misfit.js
var misfit = __webpack_require__(1619);
// EXTERNAL MODULE: ./build/patch/tree.js
var patch_tree = __webpack_require__(1057);
// EXTERNAL MODULE: ./build/queue/queue.js
var queue = __webpack_require__(9255);
// EXTERNAL MODULE: ./build/guards/diagrams.js
var guards_diagrams = __webpack_require__(5901);
// EXTERNAL MODULE: ./build/limits.js
var limits = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/patch/apply-change.js
var apply_change = __webpack_require__(886);
// EXTERNAL MODULE: ./build/patch/binary.js
var binary = __webpack_require__(8256);
// EXTERNAL MODULE: ./build/patch/change-shapes.js
var change_shapes = __webpack_require__(152);
// EXTERNAL MODULE: ./build/patch/patch.js
var patch = __webpack_require__(4119);
// EXTERNAL MODULE: ./build/proof/weave/line-numbers.js
var line_numbers = __webpack_require__(3243);
// EXTERNAL MODULE: ./build/proof/weave/place-hunks.js + 1 modules
var place_hunks = __webpack_require__(9072);
// EXTERNAL MODULE: ./build/proof/weave/weave.js
var weave = __webpack_require__(7330);
;// CONCATENATED MODULE: ./build/proof/weave/woven-file.js
// Pushes the patches of one file under all selections at once, as patch/apply-change.ts does under one.









/** A weave has no line ends of its own, and these would compare differently once a patch has converted them. */
const ODD_LINE_END = /\r\r\n|\r$|\r\n\\/;
function makesFile(change) {
    return change.action === 'create' || (change.action === 'modify' && (0,apply_change/* fillsEmptyFile */.kV)(change));
}
/** The one plain file that the changes are about. Undefined for renames, links, binaries and the like. */
function wovenPath(tree, changes) {
    const names = new Set(changes.flatMap(({ paths }) => paths));
    const made = new Set(changes.filter(makesFile).map(({ paths }) => paths[0]));
    const [path = [...names][0], other] = [...names].filter((name) => made.has(name) || tree.file(name));
    if (path === undefined || other !== undefined || !(0,apply_change/* isFree */.xp)(tree, path))
        return undefined;
    const { content = '', mode } = tree.file(path) ?? {};
    const bodies = changes.flatMap(({ hunks }) => hunks.filter(({ crlf }) => !crlf).map(({ body }) => body));
    const size = bodies.reduce((sum, { length }) => sum + length, content.length);
    if (mode === patch/* LINK */.ps ||
        size > limits/* LIMITS */.b.fileBytes.most ||
        [content, ...bodies].some((text) => text.includes('\r') && ODD_LINE_END.test(text))) {
        return undefined;
    }
    return changes.every((change) => change.paths.includes(path) && isPlain(change)) ? path : undefined;
}
function isPlain(change) {
    const { action, from, hunks } = change;
    if (!(0,apply_change/* isOfPlainText */.RX)(change))
        return false;
    if (action === 'create')
        return hunks.length === 0 || (0,apply_change/* fillsEmptyFile */.kV)(change);
    return action !== 'delete' || hunks.length > 0 || (0,binary/* namesEmptyBlob */.Xc)(from.blobId ?? '0');
}
class WovenFile {
    weave;
    numbers;
    exists;
    diagrams;
    /** The last change's hunks go in only if another change follows. */
    pending = [];
    constructor(scope, file, mostCases) {
        this.diagrams = scope.diagrams;
        this.weave = new weave/* Weave */.$Z(scope, file?.content ?? '');
        this.numbers = new line_numbers/* LineNumbers */.R(this.weave, mostCases);
        this.exists = file ? guards_diagrams/* ALL */.y2 : guards_diagrams/* NONE */.x3;
    }
    apply(change, fuzz, when, { rejected, placed }) {
        const { diagrams, weave } = this;
        if (this.pending.length > 0)
            (0,place_hunks/* weaveIn */.SP)(weave, this.pending);
        this.pending = [];
        const deletes = change.action === 'delete';
        const open = diagrams.and(when, makesFile(change) ? (0,guards_diagrams/* not */.AU)(this.inTheWayOf(change)) : this.exists);
        rejected(diagrams.and(when, (0,guards_diagrams/* not */.AU)(open)));
        const hunks = (0,place_hunks/* placeHunks */.rz)(weave, this.numbers, change, deletes ? 0 : fuzz, open, rejected);
        placed(hunks, open);
        if (!deletes) {
            this.pending = hunks;
            this.exists = diagrams.or(this.exists, open);
            return;
        }
        const fits = hunks.reduce((rest, hunk) => diagrams.and(rest, (0,guards_diagrams/* not */.AU)(hunk.rejected)), open);
        const edits = (0,change_shapes/* shapesOf */.et)(change).flatMap((shape) => shape.edits);
        const lines = edits.reduce((sum, { removed }) => sum + removed, 0);
        const gone = edits.some(({ added }) => added !== '') ? guards_diagrams/* NONE */.x3 : this.hasAtMost(lines, fits);
        rejected(diagrams.and(fits, (0,guards_diagrams/* not */.AU)(gone)));
        weave.edit(weave.lines.slice(1, -1).map((line) => ({ line, when: gone })), []);
        this.exists = diagrams.and(this.exists, (0,guards_diagrams/* not */.AU)(gone));
    }
    /** Where the file is there in a form that keeps the change from making it. */
    inTheWayOf(change) {
        const { diagrams } = this;
        const made = (0,change_shapes/* shapesOf */.et)(change)[0]?.after ?? '';
        if (change.action === 'create' && made === '')
            return this.exists;
        const hasLines = (0,guards_diagrams/* not */.AU)(this.hasAtMost(0, guards_diagrams/* ALL */.y2));
        if (change.action === 'create' || change.hasContext)
            return hasLines;
        const holdsIt = this.weave.runsOf(made, hasLines).reduce((all, { when }) => diagrams.or(all, when), guards_diagrams/* NONE */.x3);
        return this.hasAtMost((0,weave/* wholeLines */.zo)(made).length, holdsIt);
    }
    hasAtMost(lines, among) {
        return this.numbers.atLeast([this.numbers.of(lines)], [{ line: this.weave.bottom, plus: 0 }], among);
    }
}

;// CONCATENATED MODULE: ./build/proof/weave/weave-steps.js





/** How many cases a comparison of line numbers may take on a first try, past which it is left as an open choice. */
const FEW_CASES = 20;
/** False if the steps are more than edits of one plain file, the unguarded ones at the start aside. */
function weaveSteps(steps, { source, fuzz }, scope, mostCases, watcher) {
    const { diagrams } = scope;
    const whole = steps.filter(({ patch }) => (0,queue/* isWhole */.wP)(patch));
    const firstGuarded = whole.findIndex(({ patch }) => patch.entry.guards.length > 0);
    const rest = firstGuarded < 0 ? [] : whole.splice(firstGuarded);
    const tree = new patch_tree/* Tree */.PH(source);
    for (const { patch, changes } of whole) {
        const misfits = (0,apply_patch/* applyPatch */.X)(tree, changes, patch.entry.fuzz ?? fuzz);
        if (misfits.some(misfit/* isReject */.U))
            watcher.rejected(patch, diagrams.where(patch.entry.condition));
        tree.forget();
    }
    const path = wovenPath(tree, rest.flatMap(({ changes }) => changes));
    if (path === undefined)
        return false;
    let woven;
    for (const { patch, changes } of rest) {
        const when = diagrams.where(patch.entry.condition);
        for (const change of changes) {
            if (!scope.matters(when))
                break;
            const file = (woven ??= new WovenFile(scope, tree.file(path), mostCases));
            file.apply(change, patch.entry.fuzz ?? fuzz, when, {
                rejected: (rejected) => watcher.rejected(patch, rejected),
                placed: (hunks, among) => watcher.placed?.({ patch, change, hunks, among, file }),
            });
        }
    }
    return true;
}


__webpack_exports__.l = FEW_CASES;
__webpack_exports__.Y = weaveSteps;
/***/ }),

/***/ 7330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5505);
/* harmony import */ var _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5901);
/* harmony import */ var _patch_anchor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7096);
/* harmony import */ var _patch_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6274);
/* harmony import */ var _text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4777);
// One copy of a file for all selections, in which each line carries the selections that have it.





/** Looking at this many lines takes as long as one step on the diagrams. */
const LINES_PER_STEP = 8;
function wholeLines(text) {
    return (0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .linesOf */ .Dx)((0,_text_line_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCr */ .G7)(text));
}
class Weave {
    scope;
    /** The first and the last have no text, and stand for the edges of the file. */
    lines = [];
    diagrams;
    /** The file as it began. Few of its lines are ever looked for, so they have no index unless it pays. */
    original;
    originalLines;
    addedByText = new Map();
    mayLackNewline;
    constructor(scope, content) {
        this.scope = scope;
        this.diagrams = scope.diagrams;
        const original = (this.original = new _patch_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .Lines */ .q(content).plain);
        const lines = new Array(original.count + 2);
        for (let index = 0; index < lines.length; index++) {
            const origin = Math.max(0, index - 1);
            lines[index] = { text: original.slice(origin, index), present: _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2, origin, index, surelyAbove: 0 };
        }
        this.originalLines = lines;
        this.mayLackNewline = content !== '' && !content.endsWith('\n');
        this.renumber(lines);
    }
    get top() {
        return this.lines[0];
    }
    get bottom() {
        return this.lines.at(-1);
    }
    /** Where `wanted` stands under some of the selections `among`, from top to bottom. No text stands above every line. */
    runsOf(wanted, among) {
        const texts = wholeLines(wanted);
        const longest = wanted && texts[(0,_patch_anchor_js__WEBPACK_IMPORTED_MODULE_3__/* .anchorOf */ .d)(wanted).anchor];
        if (longest !== '' && this.linesWith(longest).length === 0)
            return [];
        const starts = texts[0] === undefined ? this.lines.slice(1) : this.linesWith(texts[0]);
        this.diagrams.meter(starts.length / LINES_PER_STEP);
        return starts
            .filter((first) => first.present !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3 && this.mayStandAt(first, texts))
            .sort((a, b) => a.index - b.index)
            .map((first) => this.runFrom(first, texts, among))
            .filter(({ when }) => this.scope.matters(when));
    }
    /** The line that comes right before (-1) or after (1) this one. With `text`, only where it is that. */
    neighbours({ line, when }, step, text) {
        const { diagrams, lines } = this;
        const found = [];
        let last = line.index;
        let at = last + step;
        for (; lines[at]; at += step) {
            if (text === undefined || lines[at].text === text)
                last = at;
            if (lines[at].present === _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2)
                break;
        }
        diagrams.meter(1 + Math.abs(at - line.index) / LINES_PER_STEP);
        at = line.index;
        for (let open = when; at !== last && open !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3;) {
            const next = lines[(at += step)];
            const here = text === undefined || next.text === text ? diagrams.and(open, next.present) : _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3;
            if (here !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
                found.push({ line: next, when: here });
            if (at !== last)
                open = diagrams.and(open, (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(next.present));
        }
        return found;
    }
    /** Insertions after the same line go in in their order. */
    edit(removals, insertions) {
        const { diagrams } = this;
        for (const { line, when } of removals)
            line.present = diagrams.and(line.present, (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(when));
        const added = new Map();
        for (const { after, text, when } of insertions) {
            const { origin } = this.lines[after.index + 1];
            for (const line of wholeLines(text))
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(added, after, this.newLine(line, when, origin));
        }
        const lines = [];
        let next = 0;
        const keepTo = (end) => {
            for (; next < end; next++)
                if (this.lines[next].present !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
                    lines.push(this.lines[next]);
        };
        for (const [after, more] of [...added].sort(([a], [b]) => a.index - b.index)) {
            keepTo(after.index + 1);
            for (const fresh of more)
                lines.push(fresh);
        }
        keepTo(this.lines.length);
        this.renumber(this.mayLackNewline ? this.withNewlines(lines) : lines);
    }
    /** A line without a newline gets one where more follows. */
    withNewlines(lines) {
        const { diagrams } = this;
        const upward = [];
        let followed = _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3;
        for (const line of lines.toReversed()) {
            const { text, present, origin } = line;
            const closed = text === '' || text.endsWith('\n') ? _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3 : diagrams.and(present, followed);
            if (closed !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
                upward.push(this.newLine(`${text}\n`, closed, origin));
            if ((line.present = diagrams.and(present, (0,_guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .not */ .AU)(closed))) !== _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3)
                upward.push(line);
            if (text !== '')
                followed = diagrams.or(followed, present);
        }
        return upward.reverse();
    }
    linesWith(text) {
        const originals = this.original.placesOf(text).map((place) => this.originalLines[place + 1]);
        return originals.concat(this.addedByText.get(text) ?? []);
    }
    /** A look at the text alone, which spares most places any work on the diagrams. */
    mayStandAt(first, texts) {
        const { lines } = this;
        let low = first.index;
        let high = low;
        for (let next = 1; next < texts.length; next++) {
            const from = low + 1;
            const to = high;
            low = -1;
            let at = from;
            for (; at < lines.length; at++) {
                if (lines[at].text === texts[next]) {
                    if (low < 0)
                        low = at;
                    high = at;
                }
                if (at > to && lines[at].present === _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2)
                    break;
            }
            this.diagrams.meter((at - from) / LINES_PER_STEP);
            if (low < 0)
                return false;
        }
        return true;
    }
    runFrom(first, texts, among) {
        const { diagrams } = this;
        let reached = [{ line: first, when: diagrams.and(among, first.present) }];
        const lines = [reached];
        for (const text of texts.slice(1)) {
            const next = new Map();
            for (const { line, when } of reached.flatMap((occurrence) => this.neighbours(occurrence, 1, text))) {
                next.set(line, diagrams.or(next.get(line) ?? _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3, when));
            }
            reached = [...next].map(([line, when]) => ({ line, when }));
            if (reached.length > 1)
                reached = reached.filter(({ when }) => this.scope.matters(when));
            lines.push(reached);
        }
        return { first, lines, when: reached.reduce((all, { when }) => diagrams.or(all, when), _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .NONE */ .x3) };
    }
    newLine(text, present, origin) {
        const line = { text, present, origin, index: 0, surelyAbove: 0 };
        this.mayLackNewline ||= !text.endsWith('\n');
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .addTo */ .DN)(this.addedByText, text, line);
        return line;
    }
    renumber(lines) {
        let sure = 0;
        for (let index = 0; index < lines.length; index++) {
            const line = lines[index];
            line.index = index;
            line.surelyAbove = sure;
            if (line.present === _guards_diagrams_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL */ .y2)
                sure++;
        }
        this.lines = lines;
        this.diagrams.meter(lines.length / LINES_PER_STEP);
    }
}


__webpack_exports__.$Z = Weave;
__webpack_exports__.tV = LINES_PER_STEP;
__webpack_exports__.zo = wholeLines;
/***/ })

};

