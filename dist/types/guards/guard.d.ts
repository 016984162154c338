export declare const DIALECTS: readonly ["git-mq", "mercurial", "suse"];
export type Dialect = (typeof DIALECTS)[number];
export interface Guard {
    sign: '+' | '-';
    /** Empty for the bare sign of the suse dialect, which always matches. */
    name: string;
    /** The `!` of the suse dialect: `+!a` matches if `a` is not selected. */
    inverted?: boolean;
}
export type Selection = ReadonlySet<string>;
export declare const NAME_RULE = "A name has only letters, digits and _ . - + / : = @, and does not start with a sign.";
/** For a character class: the dashes and the plus that word processors and input methods put in place of a sign. */
export declare const TYPOGRAPHIC_SIGNS = "\u2010-\u2015\u2212\uFE58\uFE63\uFF0B\uFF0D";
export declare function isValidName(name: string): boolean;
export declare function formatGuard({ sign, name, inverted }: Guard): string;
export declare function formatGuards(guards: readonly Guard[]): string;
export declare function distinctGuards(guards: readonly Guard[]): Guard[];
export declare function sorted(names: Iterable<string>): string[];
/** Reads names split on white space or commas, or a JSON array. `origin` says where the text came from. */
export declare function parseSelection(text: string, origin: string): string[];
/** Returns the names sorted and without repeats, or throws if one is not valid. */
export declare function checkSelection(words: readonly string[], origin: string): string[];
