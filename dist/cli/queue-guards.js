"use strict";
const require_words = require("./words.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_guard = require("./guard.js");
const require_nearest = require("./nearest.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
const require_rules = require("./rules.js");
const require_explanation = require("./explanation.js");
let node_crypto = require("node:crypto");
// src/gate/findings.ts
const MOST_RELATED = 100;
const LONGEST_EXCERPT = 500;
function inSeries(queue, { line, column, length }, patch) {
	if (queue.series.isPattern) return {
		patch,
		file: patch !== void 0 && !patch.includes("*") ? require_paths.within(require_paths.parentOf(queue.path), patch) : void 0
	};
	const excerpt = require_words.shorten(queue.series.lines[line - 1] ?? "", LONGEST_EXCERPT);
	return {
		patch,
		file: queue.path,
		line,
		column,
		endColumn: column + length,
		excerpt
	};
}
function inPatch(patch, line) {
	const lines = require_queue.linesOfPatch(patch);
	const text = require_encoding.readable(lines.slice(line - 1, line).slice(0, LONGEST_EXCERPT)).trimEnd();
	const excerpt = text === "" || text.includes("\0") ? void 0 : text;
	return {
		patch: patch.entry.name,
		file: patch.path,
		line,
		column: 1,
		endColumn: excerpt ? excerpt.length + 1 : void 0,
		excerpt
	};
}
function withPatternAdvice(draft) {
	if (!draft.editsSeries) return draft;
	return require_explanation.withDetails(draft, {
		kind: "sentence",
		text: "This queue is a pattern. To give a patch a line, make a series that holds the pattern, and name that as the queue."
	});
}
function rateFindings(drafts, rules) {
	const findings = [];
	for (const draft of drafts) {
		const severity = rules.get(draft.rule) ?? draft.severity ?? require_rules.RULES[draft.rule].severity;
		if (severity !== "off") findings.push(findingOf({
			...draft,
			severity
		}));
	}
	return worstFirst(findings);
}
function findingOf(draft) {
	const { rule, severity = require_rules.RULES[rule].severity, atMostWarning, related = [], identity, editsSeries, ...fields } = draft;
	const unlisted = related.length - MOST_RELATED;
	const parts = unlisted > 0 ? require_explanation.withDetails(fields, {
		kind: "sentence",
		text: `Not listed: ${require_words.counted(unlisted, "more place")}.`
	}) : fields;
	const key = JSON.stringify([
		rule,
		draft.patch,
		draft.file,
		draft.source,
		identity ?? require_explanation.headlineOf(draft)
	]);
	return {
		rule,
		severity: atMostWarning && severity === "error" ? "warning" : severity,
		message: require_explanation.composeMessage(parts),
		...parts,
		...editsSeries && { editsSeries },
		...related.length > 0 && { related: related.slice(0, MOST_RELATED).map(relatedOf) },
		identity: (0, node_crypto.hash)("sha256", key).slice(0, 32)
	};
}
function amendFinding(finding, detail) {
	const amended = require_explanation.withDetails(finding, detail);
	return {
		...amended,
		message: require_explanation.composeMessage(amended)
	};
}
function relatedOf(place) {
	const { file, line, problem, cause, advice, details } = place;
	return {
		file,
		line,
		message: require_explanation.composeMessage(place),
		problem,
		cause,
		advice,
		details
	};
}
function worstFirst(findings) {
	return require_rules.SEVERITIES.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
// src/gate/checks/guards.ts
const ONE_WORD_COMMENT = /#([^\s#+-][^\s#]*)(?=\s*(#|$))/g;
function checkGuards(queue, queueGuards) {
	const { series } = queue;
	const findings = series.problems.map(({ patch, line, column, length, ...problem }) => ({
		...problem,
		...inSeries(queue, {
			line,
			column,
			length
		}, patch)
	}));
	const impossible = new Map();
	const undeclared = new Map();
	series.entries.forEach((entry, at) => {
		const previous = entry.pattern ? series.entries[at - 1] : void 0;
		if (previous?.line === entry.line && previous.column === entry.column) return;
		const name = entry.pattern ?? entry.name;
		const report = (span, draft) => {
			findings.push({
				...draft,
				...inSeries(queue, span, name)
			});
		};
		const signless = series.dialect === "suse" ? void 0 : signlessGuard(series.lines[entry.line - 1], entry, queueGuards);
		if (signless) report(signless, {
			rule: "suspicious-guard",
			problem: `${require_words.quote(`#${signless.name}`)} is a comment, but names a guard.`,
			advice: "Put + or - after the \"#\"."
		});
		const doubled = guardWithBothSigns(entry);
		if (queueGuards.reachOf(entry) === "never") {
			const { reason, advice } = require_collections.remembered(impossible, entry.condition.key, () => whyNever(queue, entry, doubled));
			const problem = `${require_words.quote(name)} can never be pushed: ${reason}`;
			report(spanOfGuards(entry), {
				rule: "never-pushable",
				problem,
				advice
			});
		} else if (doubled) {
			const problem = `${require_words.quote(name)} has both +${doubled} and -${doubled}, so one of them has no effect.`;
			report(spanOfGuards(entry), {
				rule: "suspicious-guard",
				problem,
				advice: "Remove one."
			});
		}
		for (const guard of entry.guards) {
			if (queueGuards.isLegal(guard.name) || !require_guard.isValidName(guard.name)) continue;
			report(guard, {
				rule: "unknown-guard",
				severity: "error",
				...require_collections.remembered(undeclared, guard.name, (name) => notDeclared(queue, name))
			});
		}
	});
	return findings;
}
function notDeclared({ config }, name) {
	const hint = suggestGuard(name, [...config.guards ?? [], ...config.parked]);
	return {
		problem: `${require_words.quote(name)} is not a declared guard.`,
		advice: `${hint} Correct it, or add it to "guards" in ${config.file}.`.trimStart()
	};
}
function suggestGuard(name, known) {
	const sameNumber = /^\d+\.\d+$|^\d+$/.test(name) ? known.find((other) => /^\d+\.\d*0$/.test(other) && Number(other) === Number(name)) : void 0;
	if (!sameNumber) return require_nearest.didYouMean(name, known);
	return ` Did you mean ${require_words.quote(sameNumber)}? YAML reads a bare ${sameNumber} as the number ${name}, so put it in quotes.`;
}
function signlessGuard(content, { line, column, length }, queueGuards) {
	const nameEnd = column - 1 + length;
	if (!content.includes("#", nameEnd)) return void 0;
	for (const { 0: text, 1: name = "", index } of content.slice(nameEnd).matchAll(ONE_WORD_COMMENT)) if (queueGuards.known.has(name)) return {
		name,
		line,
		column: nameEnd + index + 1,
		length: text.length
	};
}
function guardWithBothSigns({ guards }) {
	if (guards.length < 2) return void 0;
	const negatives = new Set(guards.filter(({ sign, inverted }) => sign === "-" && !inverted).map(({ name }) => name));
	const name = guards.find((guard) => guard.sign === "+" && !guard.inverted && negatives.has(guard.name))?.name;
	return name && require_words.printable(require_words.shorten(name, 200));
}
function whyNever({ config }, { condition, guards }, doubled) {
	const toBlame = require_rules.constraintsToBlame(config.constraints, (some) => !new require_rules.SelectionSpace(some).exampleWhere(condition));
	const written = require_words.printable(require_words.shorten(require_guard.formatGuards(guards), 200));
	if (toBlame.length > 0) return {
		reason: `${written} cannot hold under ${require_words.listed(toBlame.map(require_rules.formatConstraint))} in ${config.file}.`,
		advice: "Change its guards or the constraint."
	};
	return doubled ? {
		reason: `it has both +${doubled} and -${doubled}.`,
		advice: "Remove one of them."
	} : {
		reason: `no selection satisfies ${written}.`,
		advice: "Change its guards."
	};
}
function spanOfGuards(entry) {
	const onLine = entry.guards.filter(({ line }) => line === entry.line);
	const [first, last] = [onLine[0] ?? entry, onLine.at(-1) ?? entry];
	return {
		line: entry.line,
		column: first.column,
		length: last.column + last.length - first.column
	};
}
function checkDialect(queue) {
	const { dialect, entries } = queue.series;
	if (dialect === "suse") return [];
	const entry = entries.find(({ guards }) => {
		if (guards.length < 2) return false;
		const named = (sign) => new Set(guards.filter((guard) => guard.sign === sign).map(({ name }) => name));
		const [positives, negatives] = [named("+"), named("-")];
		return positives.size > 1 && [...positives].some((name) => !negatives.has(name));
	});
	if (!entry) return [];
	return [{
		rule: "dialect-sensitive",
		problem: `${require_words.quote(entry.name)} has several positive guards: git-mq needs all of them, mercurial any one. This run uses ${dialect}.`,
		advice: "Set \"dialect\" to say which is meant.",
		...inSeries(queue, spanOfGuards(entry), entry.name)
	}];
}
// src/queue/queue-guards.ts
var QueueGuards = class {
	config;
	known = new Set();
	selectable;
	space;
	withAnyGuard;
	withoutParked;
	reaches = new Map();
	examples = new Map();
	constructor({ entries }, config) {
		this.config = config;
		for (const { guards } of entries) for (const { name, inverted } of guards) if (name || inverted) this.known.add(name);
		for (const name of [
			...config.guards ?? [],
			...config.parked,
			...config.constraints.flatMap(require_rules.guardsOfConstraint)
		]) this.known.add(name);
		const neverSelected = new Set([...this.known].filter((name) => !require_guard.isValidName(name) || config.parked.has(name) || !this.isLegal(name)));
		this.selectable = require_guard.sorted(this.known).filter((name) => !neverSelected.has(name));
		this.space = new require_rules.SelectionSpace(config.constraints, neverSelected);
		this.withAnyGuard = new require_rules.SelectionSpace(config.constraints);
		this.withoutParked = new require_rules.SelectionSpace(config.constraints, config.parked);
	}
	isLegal(name) {
		const { guards, parked } = this.config;
		return !guards || guards.has(name) || parked.has(name);
	}
	reachOf({ condition, guards }) {
		if (guards.length === 0) return "pushable";
		return require_collections.remembered(this.reaches, condition.key, () => {
			if (this.withoutParked.exampleWhere(condition)) return "pushable";
			return guards.some(({ sign, name, inverted }) => sign === "-" && name === "" && !inverted) || this.withAnyGuard.exampleWhere(condition) ? "parked" : "never";
		});
	}
	exampleFor(condition) {
		return require_collections.remembered(this.examples, condition.key, () => this.space.exampleWhere(condition));
	}
};
Object.defineProperty(exports, "QueueGuards", {
	enumerable: true,
	get: function() {
		return QueueGuards;
	}
});
Object.defineProperty(exports, "amendFinding", {
	enumerable: true,
	get: function() {
		return amendFinding;
	}
});
Object.defineProperty(exports, "checkDialect", {
	enumerable: true,
	get: function() {
		return checkDialect;
	}
});
Object.defineProperty(exports, "checkGuards", {
	enumerable: true,
	get: function() {
		return checkGuards;
	}
});
Object.defineProperty(exports, "findingOf", {
	enumerable: true,
	get: function() {
		return findingOf;
	}
});
Object.defineProperty(exports, "inPatch", {
	enumerable: true,
	get: function() {
		return inPatch;
	}
});
Object.defineProperty(exports, "inSeries", {
	enumerable: true,
	get: function() {
		return inSeries;
	}
});
Object.defineProperty(exports, "notDeclared", {
	enumerable: true,
	get: function() {
		return notDeclared;
	}
});
Object.defineProperty(exports, "rateFindings", {
	enumerable: true,
	get: function() {
		return rateFindings;
	}
});
Object.defineProperty(exports, "suggestGuard", {
	enumerable: true,
	get: function() {
		return suggestGuard;
	}
});
Object.defineProperty(exports, "withPatternAdvice", {
	enumerable: true,
	get: function() {
		return withPatternAdvice;
	}
});
Object.defineProperty(exports, "worstFirst", {
	enumerable: true,
	get: function() {
		return worstFirst;
	}
});
