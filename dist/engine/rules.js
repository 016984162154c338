// src/settings/rules.ts
const SEVERITIES = [
	"error",
	"warning",
	"notice"
];
const RULES = {
	"never-pushable": {
		severity: "error",
		summary: "No valid selection pushes the patch."
	},
	"missing-patch": {
		severity: "error",
		summary: "A listed patch file is absent."
	},
	"duplicate-patch": {
		severity: "error",
		summary: "A patch is listed twice."
	},
	"invalid-guard": {
		severity: "error",
		summary: "A guard has an invalid name or sign."
	},
	"bad-option": {
		severity: "error",
		summary: "A word after a patch name is not a known option."
	},
	"merge-conflict": {
		severity: "error",
		summary: "The series or a patch has merge conflict markers."
	},
	"bad-destination": {
		severity: "error",
		fatal: true,
		summary: "The destination is unknown or guarded."
	},
	"digest-mismatch": {
		severity: "error",
		fatal: true,
		summary: "The plan is not the one that an earlier job made."
	},
	"invalid-selection": {
		severity: "error",
		summary: "A selection breaks a constraint."
	},
	"unknown-guard": {
		severity: "warning",
		summary: "A guard is selected but on no patch, or is not declared."
	},
	"suspicious-guard": {
		severity: "warning",
		summary: "A guard is probably not what its writer meant."
	},
	"dialect-sensitive": {
		severity: "notice",
		summary: "A line reads differently under git-mq and mercurial."
	},
	"orphan-patch": {
		severity: "warning",
		summary: "A patch file is named nowhere in the series."
	},
	"empty-patch": {
		severity: "warning",
		summary: "A patch has no changes."
	},
	"malformed-patch": {
		severity: "error",
		summary: "A patch is damaged, and part of it would be lost."
	},
	"unsupported-patch": {
		severity: "error",
		summary: "A patch holds a change that cannot be applied."
	},
	"unsafe-path": {
		severity: "error",
		summary: "A path leaves its folder, enters .git or passes through a link."
	},
	"does-not-apply": {
		severity: "error",
		summary: "A change does not apply to the source."
	},
	"already-applied": {
		severity: "error",
		summary: "A change is already in the source."
	},
	"not-tried": {
		severity: "notice",
		summary: "A patch builds on one that failed."
	},
	"fuzzy-hunk": {
		severity: "warning",
		summary: "A hunk needed fuzz."
	},
	"ambiguous-hunk": {
		severity: "notice",
		summary: "A hunk could belong in more than one place."
	},
	"misplaced-hunk": {
		severity: "warning",
		summary: "A hunk applies, but not to the code that it was written for."
	},
	"suspicious-strip": {
		severity: "warning",
		summary: "The path of a new file suggests another -p."
	},
	"not-portable": {
		severity: "error",
		summary: "The tool that the project's build uses would reject a patch, or apply it differently."
	},
	"patch-header": {
		severity: "error",
		summary: "A patch's header lacks something that the project requires."
	},
	"vendored-differs": {
		severity: "error",
		summary: "A file of the vendored folder is not what upstream and the patches give."
	},
	"missing-source": {
		severity: "error",
		summary: "One of the sources is not checked out."
	},
	"not-proven": {
		severity: "error",
		summary: "The proof ran out of budget."
	},
	"unbuilt-patch": {
		severity: "warning",
		summary: "No named selection pushes a patch that could be pushed."
	},
	"matrix-too-large": {
		severity: "error",
		summary: "The matrix has more rows than GitHub runs."
	},
	"base-unavailable": {
		severity: "notice",
		summary: "The base could not be read, or may be out of date."
	},
	"previous-unavailable": {
		severity: "notice",
		summary: "The source that the queue last applied to could not be read."
	},
	"patched-source": {
		severity: "notice",
		summary: "The patches are, or seem to be, applied to the source already."
	},
	"pop-first": {
		severity: "error",
		summary: "Patches are applied to the source, and the unpatched source cannot be worked out."
	},
	"unused-input": {
		severity: "notice",
		summary: "An input has no effect on this run."
	},
	"unused-pin": {
		severity: "notice",
		summary: "The source folder has files, so the pinned upstream was not used."
	},
	"overlapping-queues": {
		severity: "error",
		fatal: true,
		summary: "Two queues patch the same file."
	},
	"apply-failed": {
		severity: "error",
		fatal: true,
		summary: "The plan could not be applied to the source."
	},
	"bad-input": {
		severity: "error",
		fatal: true,
		summary: "An input or the config is wrong, so the gate could not run."
	}
};
const RULE_LIST = Object.entries(RULES);
export { RULE_LIST as n, SEVERITIES as r, RULES as t };
