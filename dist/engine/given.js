import { t as QgateError } from "./errors.js";
import { _ as parseSelection, l as DIALECTS } from "./condition.js";
import { t as didYouMean } from "./nearest.js";
import { h as quote } from "./paths.js";
import { c as withoutPassword, n as isLocalPath, r as isOwnerAndName, s as whyNotRef } from "./upstream.js";
// src/settings/options.ts
const FIXES = [
	"refresh",
	"offsets",
	"drop",
	"forbid",
	"rebase",
	"pin",
	"vendor"
];
const HEADER_PRESETS = [
	"description",
	"dep3",
	"yocto",
	"buildroot"
];
const DEFAULT_BUDGET = 3e5;
const OPTIONS = {
	"selected-guards": {
		takes: "guards",
		help: "The guards to switch on: names separated by spaces or commas, or a JSON array of strings."
	},
	queue: {
		takes: "path",
		help: "A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried."
	},
	queues: {
		takes: "paths",
		help: "Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches."
	},
	dialect: {
		takes: DIALECTS,
		inConfig: true,
		help: "How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf."
	},
	destination: {
		takes: "patch",
		help: "The patch that the plan ends at. By default the end of the series."
	},
	source: {
		takes: "path",
		inConfig: true,
		help: "The folder that the patches apply to. By default the pinned upstream if there is one, and otherwise the workspace."
	},
	upstream: {
		takes: "repository",
		help: "The repository to fetch the source from, in place of the config's: OWNER/NAME, a git URL, or a path that starts with . or /."
	},
	"upstream-ref": {
		takes: "ref",
		help: "The tag, branch or commit to fetch, in place of the config's. A pattern like v2.* picks the highest matching release tag."
	},
	"upstream-hosts": {
		takes: "hosts",
		help: "The hosts besides GitHub's that the config or .gitmodules may name. By default the action allows none, and the command any."
	},
	"upstream-token": {
		takes: "token",
		actionOnly: true,
		help: "The token for a private upstream. It is sent only to the workflow's GitHub server."
	},
	previous: {
		takes: "revision",
		help: "The source that the queue last applied to: a folder or a revision. By default the config's ref if upstream-ref overrides it, and otherwise the base's source."
	},
	verify: {
		takes: [
			"none",
			"selection",
			"matrix",
			"all"
		],
		inConfig: true,
		help: "Which selections to try against the source, writing nothing. By default none."
	},
	apply: {
		takes: [
			"none",
			"files",
			"commits"
		],
		help: "How to apply the plan to the source if the gate passes. By default none."
	},
	fix: {
		takes: "words",
		help: `What to fix in the work tree, as words separated by spaces or commas. It implies verify: all. Any of: ${FIXES.join(", ")}.`
	},
	fuzz: {
		takes: [
			"0",
			"1",
			"2",
			"3"
		],
		inConfig: true,
		help: "How many context lines at each end of a hunk may differ. By default 2."
	},
	"applied-by": {
		takes: [
			"qgate",
			"patch",
			"git"
		],
		inConfig: true,
		help: "The tool that your build applies the patches with. A patch that it would reject or apply differently fails. By default qgate."
	},
	headers: {
		takes: "words",
		inConfig: true,
		help: `What each patch's header must have: fields like Signed-off-by, or any of these presets: ${HEADER_PRESETS.join(", ")}.`
	},
	"headers-on": {
		takes: ["all", "new"],
		inConfig: true,
		help: "Whether to check the headers of all patches, or only of those that the base does not have. By default all."
	},
	"expect-digest": {
		takes: "digest",
		help: "The digest from an earlier job. Any other plan fails."
	},
	matrix: {
		takes: [
			"named",
			"each",
			"distinct",
			"covering"
		],
		inConfig: true,
		help: "How to choose the rows of the build matrix. By default named if the config has selections, and otherwise each."
	},
	"fail-on": {
		takes: [
			"error",
			"warning",
			"never"
		],
		inConfig: true,
		help: "The least severe finding that fails the gate. By default error."
	},
	budget: {
		takes: "count",
		inConfig: true,
		help: `How much work a proof may do. One unit is about one version of one file. By default ${DEFAULT_BUDGET}.`
	},
	config: {
		takes: "path",
		help: "The config file. By default qgate.yml beside the series file, if it is there."
	},
	base: {
		takes: "revision",
		help: "A git revision to compare the queue with. The action defaults to the base of the pull request or merge group."
	},
	comment: {
		takes: [
			"never",
			"on-failure",
			"always"
		],
		actionOnly: true,
		help: "When to comment on the pull request. By default never."
	},
	token: {
		takes: "token",
		actionOnly: true,
		help: "The token for the comment, and for fetching the base."
	}
};
const OPTION_LIST = Object.entries(OPTIONS);
function camelCase(name) {
	return name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
}
// src/settings/given.ts
function readInputs(lookUp) {
	const given = {};
	for (const [name] of OPTION_LIST) {
		const value = lookUp(name)?.trim();
		if (!value) continue;
		const fault = whyInvalid(name, value);
		if (fault) throw new QgateError(fault);
		given[name] = value;
	}
	if (given.queue && given.queues) throw new QgateError("Both \"queue\" and \"queues\" are set. Move the value of \"queue\" to a line of \"queues\".");
	return given;
}
function whyNotAmong(name, value, valid) {
	if (valid.includes(value)) return void 0;
	return `${name} is ${quote(value)}, but must be one of: ${valid.join(", ")}.${didYouMean(value, valid)}`;
}
function whyInvalid(name, value) {
	const { takes } = OPTIONS[name];
	if (typeof takes !== "string") return whyNotAmong(name, value, takes);
	switch (name) {
		case "budget":
			if (/^[1-9]\d{0,8}$/.test(value)) return void 0;
			return `${name} is ${quote(value)}, but must be a whole number from 1 to 999999999.`;
		case "base":
		case "previous":
			if (!/^-|[\0-\x1f]/.test(value)) return void 0;
			return `${name} is ${quote(value)}, which is not a git revision. Name a commit, branch or tag.`;
		case "upstream": return whyNotRepository(value);
		case "upstream-ref": return whyNotRef(name, value);
		case "upstream-hosts": return whyNotWords(name, value, whyNotHost);
		case "fix": return whyNotWords(name, value, (word) => whyNotAmong("A word of fix", word, FIXES));
		case "headers": return whyNotWords(name, value, whyNotHeaderWord);
		default: return;
	}
}
function parseFixes(text) {
	const words = parseSelection(text, "fix");
	return FIXES.filter((fix) => words.includes(fix));
}
function parseHeaders(text) {
	const words = parseSelection(text, "headers");
	if (words.length === 0) return void 0;
	return {
		presets: HEADER_PRESETS.filter((preset) => words.includes(preset)),
		fields: [...new Set(words.filter(isFieldName).map((word) => word.replace(/:$/, "")))]
	};
}
function parseHosts(text) {
	return parseSelection(text, "upstream-hosts").map((host) => host.toLowerCase());
}
function whyNotWords(name, value, whyNot) {
	return (value.startsWith("[") ? parseSelection(value, name) : value.split(/[\s,]+/).filter(Boolean)).map(whyNot).find(Boolean);
}
function whyNotRepository(value) {
	const isUrl = /^\w[\w.+@-]*:\S+$/.test(value);
	if (!/[\0-\x1f]/.test(value) && (isUrl || isOwnerAndName(value) || isLocalPath(value))) return void 0;
	return `upstream is ${quote(withoutPassword(value))}, but must be OWNER/NAME, a git URL, or a path that starts with "." or "/".`;
}
function whyNotHost(word) {
	if (/^\w[\w.-]*(:\d+)?$/.test(word)) return void 0;
	return `upstream-hosts has ${quote(word)}, which is not a host name. Write it like gitlab.com, with no scheme, path or wildcard.`;
}
function isFieldName(word) {
	return /^[A-Z][\w-]*:?$/.test(word);
}
function whyNotHeaderWord(word) {
	if (isFieldName(word) || HEADER_PRESETS.includes(word)) return void 0;
	return `headers has ${quote(word)}, which is neither a preset nor a field.${didYouMean(word, HEADER_PRESETS)} The presets are: ${HEADER_PRESETS.join(", ")}. A field starts with a capital, like Signed-off-by.`;
}
export { whyInvalid as a, OPTION_LIST as c, readInputs as i, camelCase as l, parseHeaders as n, whyNotAmong as o, parseHosts as r, DEFAULT_BUDGET as s, parseFixes as t };
