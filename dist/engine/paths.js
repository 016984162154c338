// src/text/words.ts
const NEEDS_NO_SHELL_QUOTES = /^[\p{L}\p{M}\p{N}_.+/:=@,-]+$/u;
const UNPRINTABLE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
function printable(text) {
	if (!/[^ -~]/.test(text)) return text;
	return text.replace(UNPRINTABLE, (character) => {
		const code = character.charCodeAt(0).toString(16);
		return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, "0")}`;
	});
}
function shorten(text, most) {
	return text.length > most ? `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
function quote(text) {
	return `"${printable(shorten(text, 200))}"`;
}
function shellWord(word) {
	return NEEDS_NO_SHELL_QUOTES.test(word) ? word : `'${printable(word).replaceAll("'", `'\\''`)}'`;
}
function withCommas(count) {
	return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun, plural = `${noun}s`) {
	return `${withCommas(count)} ${Number(count) === 1 ? noun : plural}`;
}
function listed(items, most = 10) {
	const rest = items.length - most;
	return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
function describeSelection(guards) {
	return guards.length > 0 ? guards.join(" ") : "no guards";
}
function byText(a, b) {
	return a < b ? -1 : a > b ? 1 : 0;
}
// src/text/paths.ts
const REPOSITORY_FOLDER = /(^|[/\\])(\.git|git~1|\.hg)[. ]*($|[:/\\])/i;
const PARENT_FOLDER = /(^|[/\\])\.\.[. ]*($|[/\\])/;
const IGNORED_BY_MACOS = /[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g;
const WINDOWS_DEVICE = /^(con|conin\$|conout\$|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³]) *(?=\.|$)/i;
const FORBIDDEN_ON_WINDOWS = /[<>:"|?*\\\0-\x1f]/;
function whyUnsafe(path) {
	if (path.length > 4096) return "is longer than any system allows";
	if (path.includes("\0")) return "holds a control character";
	if (/^([/\\]|[a-z]:[/\\])/i.test(path)) return "is an absolute path";
	if (PARENT_FOLDER.test(path)) return "leaves its folder";
	if (REPOSITORY_FOLDER.test(path.replace(IGNORED_BY_MACOS, ""))) return "enters the repository's own folder (.git or .hg)";
}
function whyNotOnWindows(path) {
	const [character] = FORBIDDEN_ON_WINDOWS.exec(path) ?? [];
	if (character) return `has ${quote(character)} in it, which Windows does not allow in a name`;
	for (const part of path.split("/")) {
		const [, device] = WINDOWS_DEVICE.exec(part) ?? [];
		if (device) return `has the name ${quote(device)} in it, which Windows reserves for a device`;
		if (/[. ]$/.test(part)) return "has a name that ends in a dot or a space, which Windows would drop";
	}
}
function tidyPath(path) {
	if (!path.includes("./") && !path.includes("//")) return path;
	const parts = path.split("/").filter((part) => part !== "" && part !== ".");
	return (path.startsWith("/") ? "/" : "") + parts.join("/");
}
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function baseNameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function within(folder, name) {
	return folder && name ? `${folder}/${name}` : folder || name;
}
function isUnder(folder, path) {
	return folder === "" || path.startsWith(`${folder}/`);
}
function pathFrom(folder, path) {
	return folder === "" ? path : path.slice(folder.length + 1);
}
function ancestorsOf(path) {
	const folders = [];
	for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) folders.push(path.slice(0, slash));
	return folders;
}
export { shorten as _, pathFrom as a, whyUnsafe as c, counted as d, describeSelection as f, shellWord as g, quote as h, parentOf as i, within as l, printable as m, baseNameOf as n, tidyPath as o, listed as p, isUnder as r, whyNotOnWindows as s, ancestorsOf as t, byText as u, withCommas as v };
