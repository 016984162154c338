export declare const SEVERITIES: readonly ["error", "warning", "notice"];
export type Severity = (typeof SEVERITIES)[number];
export interface Rule {
    severity: Severity;
    summary: string;
    /** It fails the run whatever `fail-on` says, and the config cannot change it. */
    fatal?: true;
}
export declare const RULES: {
    readonly 'never-pushable': {
        readonly severity: "error";
        readonly summary: "No valid selection pushes the patch.";
    };
    readonly 'missing-patch': {
        readonly severity: "error";
        readonly summary: "A listed patch file is absent.";
    };
    readonly 'duplicate-patch': {
        readonly severity: "error";
        readonly summary: "A patch is listed twice.";
    };
    readonly 'invalid-guard': {
        readonly severity: "error";
        readonly summary: "A guard has an invalid name or sign.";
    };
    readonly 'bad-option': {
        readonly severity: "error";
        readonly summary: "A word after a patch name is not a known option.";
    };
    readonly 'merge-conflict': {
        readonly severity: "error";
        readonly summary: "The series or a patch has merge conflict markers.";
    };
    readonly 'bad-destination': {
        readonly severity: "error";
        readonly fatal: true;
        readonly summary: "The destination is unknown or guarded.";
    };
    readonly 'digest-mismatch': {
        readonly severity: "error";
        readonly fatal: true;
        readonly summary: "The plan is not the one that an earlier job made.";
    };
    readonly 'invalid-selection': {
        readonly severity: "error";
        readonly summary: "A selection breaks a constraint.";
    };
    readonly 'unknown-guard': {
        readonly severity: "warning";
        readonly summary: "A guard is selected but on no patch, or is not declared.";
    };
    readonly 'suspicious-guard': {
        readonly severity: "warning";
        readonly summary: "A guard is probably not what its writer meant.";
    };
    readonly 'dialect-sensitive': {
        readonly severity: "notice";
        readonly summary: "A line reads differently under git-mq and mercurial.";
    };
    readonly 'orphan-patch': {
        readonly severity: "warning";
        readonly summary: "A patch file is named nowhere in the series.";
    };
    readonly 'empty-patch': {
        readonly severity: "warning";
        readonly summary: "A patch has no changes.";
    };
    readonly 'malformed-patch': {
        readonly severity: "error";
        readonly summary: "A patch is damaged, and part of it would be lost.";
    };
    readonly 'unsupported-patch': {
        readonly severity: "error";
        readonly summary: "A patch holds a change that cannot be applied.";
    };
    readonly 'unsafe-path': {
        readonly severity: "error";
        readonly summary: "A path leaves its folder, enters .git or passes through a link.";
    };
    readonly 'does-not-apply': {
        readonly severity: "error";
        readonly summary: "A change does not apply to the source.";
    };
    readonly 'already-applied': {
        readonly severity: "error";
        readonly summary: "A change is already in the source.";
    };
    readonly 'not-tried': {
        readonly severity: "notice";
        readonly summary: "A patch builds on one that failed.";
    };
    readonly 'fuzzy-hunk': {
        readonly severity: "warning";
        readonly summary: "A hunk needed fuzz.";
    };
    readonly 'ambiguous-hunk': {
        readonly severity: "notice";
        readonly summary: "A hunk could belong in more than one place.";
    };
    readonly 'misplaced-hunk': {
        readonly severity: "warning";
        readonly summary: "A hunk applies, but not to the code that it was written for.";
    };
    readonly 'suspicious-strip': {
        readonly severity: "warning";
        readonly summary: "The path of a new file suggests another -p.";
    };
    readonly 'not-portable': {
        readonly severity: "error";
        readonly summary: "The tool that the project's build uses would reject a patch, or apply it differently.";
    };
    readonly 'patch-header': {
        readonly severity: "error";
        readonly summary: "A patch's header lacks something that the project requires.";
    };
    readonly 'vendored-differs': {
        readonly severity: "error";
        readonly summary: "A file of the vendored folder is not what upstream and the patches give.";
    };
    readonly 'missing-source': {
        readonly severity: "error";
        readonly summary: "One of the sources is not checked out.";
    };
    readonly 'not-proven': {
        readonly severity: "error";
        readonly summary: "The proof ran out of budget.";
    };
    readonly 'unbuilt-patch': {
        readonly severity: "warning";
        readonly summary: "No named selection pushes a patch that could be pushed.";
    };
    readonly 'matrix-too-large': {
        readonly severity: "error";
        readonly summary: "The matrix has more rows than GitHub runs.";
    };
    readonly 'base-unavailable': {
        readonly severity: "notice";
        readonly summary: "The base could not be read, or may be out of date.";
    };
    readonly 'previous-unavailable': {
        readonly severity: "notice";
        readonly summary: "The source that the queue last applied to could not be read.";
    };
    readonly 'patched-source': {
        readonly severity: "notice";
        readonly summary: "The patches are, or seem to be, applied to the source already.";
    };
    readonly 'pop-first': {
        readonly severity: "error";
        readonly summary: "Patches are applied to the source, and the unpatched source cannot be worked out.";
    };
    readonly 'unused-input': {
        readonly severity: "notice";
        readonly summary: "An input has no effect on this run.";
    };
    readonly 'unused-pin': {
        readonly severity: "notice";
        readonly summary: "The source folder has files, so the pinned upstream was not used.";
    };
    readonly 'overlapping-queues': {
        readonly severity: "error";
        readonly fatal: true;
        readonly summary: "Two queues patch the same file.";
    };
    readonly 'apply-failed': {
        readonly severity: "error";
        readonly fatal: true;
        readonly summary: "The plan could not be applied to the source.";
    };
    readonly 'bad-input': {
        readonly severity: "error";
        readonly fatal: true;
        readonly summary: "An input or the config is wrong, so the gate could not run.";
    };
};
export type RuleName = keyof typeof RULES;
export declare const RULE_LIST: [RuleName, Rule][];
