export interface Option {
    help: string;
    /** The valid values, or a word for what the value is. */
    takes: readonly string[] | string;
    /** The config file may set it. */
    inConfig?: true;
    /** It is not a flag of the command. */
    actionOnly?: true;
}
export declare const FIXES: readonly ["refresh", "offsets", "drop", "forbid", "rebase", "pin", "vendor"];
export type FixWord = (typeof FIXES)[number];
export declare const HEADER_PRESETS: readonly ["description", "dep3", "yocto", "buildroot"];
export type HeaderPreset = (typeof HEADER_PRESETS)[number];
export declare const DEFAULT_BUDGET = 300000;
export declare const OPTIONS: {
    readonly 'selected-guards': {
        readonly takes: "guards";
        readonly help: "The guards to switch on: names separated by spaces or commas, or a JSON array of strings.";
    };
    readonly queue: {
        readonly takes: "path";
        readonly help: "A series file, its folder, or a pattern of patches like patches/*.patch. By default the usual places are tried.";
    };
    readonly queues: {
        readonly takes: "paths";
        readonly help: "Many queues in place of one: a series, folder or pattern on each line, like packages/*/patches.";
    };
    readonly dialect: {
        readonly takes: readonly ["git-mq", "mercurial", "suse"];
        readonly inConfig: true;
        readonly help: "How guards are read. By default git-mq, mercurial under .hg/, and suse for series.conf.";
    };
    readonly destination: {
        readonly takes: "patch";
        readonly help: "The patch that the plan ends at. By default the end of the series.";
    };
    readonly source: {
        readonly takes: "path";
        readonly inConfig: true;
        readonly help: "The folder that the patches apply to. By default the pinned upstream if there is one, and otherwise the workspace.";
    };
    readonly upstream: {
        readonly takes: "repository";
        readonly help: "The repository to fetch the source from, in place of the config's: OWNER/NAME, a git URL, or a path that starts with . or /.";
    };
    readonly 'upstream-ref': {
        readonly takes: "ref";
        readonly help: "The tag, branch or commit to fetch, in place of the config's. A pattern like v2.* picks the highest matching release tag.";
    };
    readonly 'upstream-hosts': {
        readonly takes: "hosts";
        readonly help: "The hosts besides GitHub's that the config or .gitmodules may name. By default the action allows none, and the command any.";
    };
    readonly 'upstream-token': {
        readonly takes: "token";
        readonly actionOnly: true;
        readonly help: "The token for a private upstream. It is sent only to the workflow's GitHub server.";
    };
    readonly previous: {
        readonly takes: "revision";
        readonly help: "The source that the queue last applied to: a folder or a revision. By default the config's ref if upstream-ref overrides it, and otherwise the base's source.";
    };
    readonly verify: {
        readonly takes: readonly ["none", "selection", "matrix", "all"];
        readonly inConfig: true;
        readonly help: "Which selections to try against the source, writing nothing. By default none.";
    };
    readonly apply: {
        readonly takes: readonly ["none", "files", "commits"];
        readonly help: "How to apply the plan to the source if the gate passes. By default none.";
    };
    readonly fix: {
        readonly takes: "words";
        readonly help: `What to fix in the work tree, as words separated by spaces or commas. It implies verify: all. Any of: ${string}.`;
    };
    readonly fuzz: {
        readonly takes: readonly ["0", "1", "2", "3"];
        readonly inConfig: true;
        readonly help: "How many context lines at each end of a hunk may differ. By default 2.";
    };
    readonly 'applied-by': {
        readonly takes: readonly ["qgate", "patch", "git"];
        readonly inConfig: true;
        readonly help: "The tool that your build applies the patches with. A patch that it would reject or apply differently fails. By default qgate.";
    };
    readonly headers: {
        readonly takes: "words";
        readonly inConfig: true;
        readonly help: `What each patch's header must have: fields like Signed-off-by, or any of these presets: ${string}.`;
    };
    readonly 'headers-on': {
        readonly takes: readonly ["all", "new"];
        readonly inConfig: true;
        readonly help: "Whether to check the headers of all patches, or only of those that the base does not have. By default all.";
    };
    readonly 'expect-digest': {
        readonly takes: "digest";
        readonly help: "The digest from an earlier job. Any other plan fails.";
    };
    readonly matrix: {
        readonly takes: readonly ["named", "each", "distinct", "covering"];
        readonly inConfig: true;
        readonly help: "How to choose the rows of the build matrix. By default named if the config has selections, and otherwise each.";
    };
    readonly 'fail-on': {
        readonly takes: readonly ["error", "warning", "never"];
        readonly inConfig: true;
        readonly help: "The least severe finding that fails the gate. By default error.";
    };
    readonly budget: {
        readonly takes: "count";
        readonly inConfig: true;
        readonly help: "How much work a proof may do. One unit is about one version of one file. By default 300000.";
    };
    readonly config: {
        readonly takes: "path";
        readonly help: "The config file. By default qgate.yml beside the series file, if it is there.";
    };
    readonly base: {
        readonly takes: "revision";
        readonly help: "A git revision to compare the queue with. The action defaults to the base of the pull request or merge group.";
    };
    readonly comment: {
        readonly takes: readonly ["never", "on-failure", "always"];
        readonly actionOnly: true;
        readonly help: "When to comment on the pull request. By default never.";
    };
    readonly token: {
        readonly takes: "token";
        readonly actionOnly: true;
        readonly help: "The token for the comment, and for fetching the base.";
    };
};
export type OptionName = keyof typeof OPTIONS;
export type Choice<Name extends OptionName> = (typeof OPTIONS)[Name]['takes'][number];
/** The values that the user gave, after `whyInvalid` has checked them. */
export type Given = {
    [Name in OptionName]?: Choice<Name>;
};
export declare const OPTION_LIST: [OptionName, Option][];
/** The name that the library and the parser of flags use: `upstream-ref` is `upstreamRef`. */
export declare function camelCase(name: string): string;
