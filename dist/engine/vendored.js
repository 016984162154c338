import { join, posix } from "node:path";
import { t as QgateError } from "./errors.js";
import { a as rateFindings, s as worstFirst } from "./findings.js";
import { o as plannedPatches } from "./plan.js";
import { t as CheckoutSource } from "./checkout-source.js";
import { T as isReject, c as Tree, d as release, l as isFile, t as applyPatch } from "./apply-patch.js";
import { n as isFullyRead } from "./queue.js";
import { t as configPathOf } from "./read-series.js";
import { c as withoutPassword } from "./upstream.js";
import { _ as shorten, d as counted, g as shellWord, h as quote, i as parentOf, l as within, n as baseNameOf, r as isUnder, t as ancestorsOf } from "./paths.js";
import { n as findRepository } from "./repository.js";
import { n as LINK } from "./patch.js";
import { a as matchesPart, i as inByteOrder } from "./patterns.js";
import { s as relativePath, t as contains } from "./paths2.js";
import { a as remembered } from "./collections.js";
import { o as holdsContent, t as CommitSource } from "./snapshot.js";
import { n as blobIdOf } from "./binary.js";
import { o as readable } from "./encoding.js";
import { a as writeFileDiff, n as isBinary } from "./file-diff.js";
import { r as selectedPinnedSource, t as keyOfSelectedSource } from "./target.js";
// src/vendor/expected-files.ts
var ExpectedFiles = class {
	tree;
	commit;
	wholeCommit;
	added = new Map();
	constructor(tree) {
		this.tree = tree;
		this.commit = tree.source instanceof CommitSource ? tree.source : void 0;
		this.wholeCommit = this.commit && new CommitSource(this.commit.snapshot, "", []);
		for (const [path, file] of tree.changed) {
			if (!file) continue;
			for (const each of [...ancestorsOf(path), path]) remembered(this.added, parentOf(each), () => new Set()).add(baseNameOf(each));
		}
	}
	list(vendored) {
		const { files, submodules } = {
			files: new Map(),
			submodules: []
		};
		const visit = (path, origin) => {
			const entry = this.entry(origin);
			if (entry === "submodule") submodules.push(path);
			else if (entry === "folder") for (const name of this.namesIn(origin)) visit(within(path, name), within(origin, name));
			else if (entry) {
				const copy = entry.mode === 40960 ? vendored(path) : void 0;
				const target = copy === "folder" || isFile(copy) && copy.mode !== 40960 ? this.follow(origin) : void 0;
				if (target !== void 0 && this.entry(target) === "folder" === (copy === "folder")) visit(path, target);
				else files.set(path, {
					file: entry,
					origin
				});
			}
		};
		visit("", "");
		return {
			files,
			submodules
		};
	}
	hasContent({ file, origin }, content) {
		const stored = this.tree.changed.has(origin) ? void 0 : this.commit?.snapshot.entry(this.inCommit(origin));
		if (!holdsContent(stored)) return file.content === content;
		return stored.id === blobIdOf(content, this.commit.snapshot.repository.algorithm);
	}
	load(files) {
		this.wholeCommit?.expect(files.map(({ origin }) => this.inCommit(origin)));
	}
	loadLinks() {
		this.load([...this.list(() => void 0).files.values()].filter(({ file }) => file.mode === LINK));
	}
	entry(path) {
		if (isOutside(path)) return isOutside(this.inCommit(path)) ? void 0 : this.wholeCommit?.entry(this.inCommit(path));
		const original = this.tree.source.entry(path);
		if (original === "submodule") return original;
		return this.tree.file(path) ?? (original === "folder" || this.added.has(path) ? "folder" : void 0);
	}
	namesIn(folder) {
		if (isOutside(folder)) return this.wholeCommit.list(this.inCommit(folder));
		const { source } = this.tree;
		const original = source.entry(folder) === "folder" ? source.list(folder) : [];
		return [...new Set([...original, ...this.added.get(folder) ?? []])].filter((name) => name !== ".git");
	}
	follow(link) {
		let path = link;
		for (let links = 0; links < 40; links++) {
			const entry = this.entry(path);
			if (!isFile(entry) || entry.mode !== 40960) return entry === void 0 ? void 0 : path;
			const target = readable(entry.content);
			if (posix.isAbsolute(target)) return void 0;
			path = tidied(posix.join(parentOf(path), target));
		}
	}
	inCommit(path) {
		return tidied(posix.join(this.commit?.prefix ?? "", path));
	}
};
function isOutside(path) {
	return path === ".." || path.startsWith("../");
}
function tidied(path) {
	return path.replace(/\/$/, "").replace(/^\.$/, "");
}
// src/vendor/compare-folder.ts
function compareFolder(disk, { folder, ignore, place }, patched, isQueueFile) {
	const notFolder = [...ancestorsOf(folder), folder].find((path) => (disk.entry(path) ?? "folder") !== "folder");
	if (notFolder !== void 0) throw new QgateError(`${quote(notFolder)} is a file, a link or a submodule that is not checked out, so it cannot hold the vendored files. Correct the "folder".`, place);
	const upstream = new ExpectedFiles(patched);
	upstream.loadLinks();
	const { files: expected, submodules } = upstream.list((path) => disk.entry(within(folder, path)));
	const matchesIgnore = ignoreMatcher(ignore);
	const isSkipped = (path) => matchesIgnore(path) || isQueueFile(within(folder, path)) || submodules.some((submodule) => path === submodule || isUnder(submodule, path));
	const present = vendoredFilesUnder(disk, folder, isSkipped);
	const ignoredByGit = gitIgnoredIn(disk, folder, present.filter((path) => !expected.has(path)));
	const paths = [...new Set([...expected.keys(), ...present])].filter((path) => !isSkipped(path) && (expected.has(path) || !ignoredByGit.has(path)));
	disk.expect(paths.map((path) => within(folder, path)));
	const differences = inByteOrder(paths).flatMap((path) => {
		const [wanted, entry] = [expected.get(path), disk.entry(within(folder, path))];
		const found = isFile(entry) ? entry : void 0;
		const isSame = wanted && found && sameKind(wanted.file, found) && upstream.hasContent(wanted, found.content);
		release(disk, within(folder, path));
		if (isSame) return [];
		return {
			path,
			expected: wanted?.file,
			found,
			copyOf: wanted?.origin === path ? void 0 : wanted?.origin
		};
	});
	upstream.load(differences.flatMap(({ path }) => expected.get(path) ?? []));
	return differences;
}
function sameKind(expected, found) {
	return expected.mode === found.mode || process.platform === "win32" && found.mode !== 40960;
}
function vendoredFilesUnder(disk, top, isSkipped, path = "") {
	const entry = disk.entry(within(top, path));
	if (entry !== "folder") return isFile(entry) ? [path] : [];
	return disk.list(within(top, path)).filter((name) => name !== ".git" && !isSkipped(within(path, name))).flatMap((name) => vendoredFilesUnder(disk, top, isSkipped, within(path, name)));
}
function gitIgnoredIn(disk, folder, extra) {
	const repository = extra.length > 0 ? findRepository(join(disk.folder, folder)) : void 0;
	if (!repository) return new Set();
	const prefix = relativePath(repository.top, join(disk.folder, folder));
	const listing = [
		"ls-files",
		"-z",
		"--others",
		"--ignored",
		"--exclude-standard",
		"--",
		`:(literal)${prefix || "."}`
	];
	const ignored = new Set(repository.git.fields(listing));
	return new Set(extra.filter((path) => ignored.has(within(prefix, path))));
}
function ignoreMatcher(patterns) {
	const split = patterns.map((pattern) => {
		const parts = pattern.split("/").filter((part) => part !== "" && part !== ".");
		return pattern.replace(/\/$/, "").includes("/") ? parts : ["**", ...parts];
	});
	return (path) => split.some((parts) => matchesStart(parts, path.split("/")));
}
function matchesStart(parts, names) {
	let used = [0];
	for (const part of parts) {
		if (used.length === 0) return false;
		if (part === "**") {
			const fewest = used[0];
			used = Array.from({ length: names.length + 1 - fewest }, (_, more) => fewest + more);
		} else {
			const matchesNext = (count) => count < names.length && matchesPart(`x${part}`, `x${names[count]}`);
			used = used.filter(matchesNext).map((count) => count + 1);
		}
	}
	return used.length > 0;
}
// src/vendor/describe.ts
const MOST_DIFFS_SHOWN = 10;
const MOST_LINES_SHOWN = 12;
const LONGEST_LINE_SHOWN = 200;
function describeDifferences(folder, differences, importCommand) {
	return differences.map((difference, at) => {
		const file = within(folder, difference.path);
		const { line, details } = at < MOST_DIFFS_SHOWN ? startOfDiff(difference) : {
			line: void 0,
			details: []
		};
		if (at === 0) details.push({
			kind: "value",
			label: "to keep",
			text: importCommand
		});
		return {
			rule: "vendored-differs",
			file,
			line,
			problem: `${quote(file)} ${howItDiffers(difference)}.`,
			advice: "If that is meant, add it to the queue as a patch. Otherwise \"fix: vendor\" rebuilds the folder.",
			details,
			identity: ""
		};
	});
}
function howItDiffers({ expected, found, copyOf }) {
	if (!found) return "is missing, though upstream plus the patches has it";
	if (!expected) return "is neither in upstream nor made by a patch";
	if (copyOf !== void 0) return `is not a true copy of ${quote(copyOf)}, which upstream links to`;
	if (expected.content !== found.content || expected.mode === 40960 || found.mode === 40960) return "is not what upstream plus the patches gives";
	return found.mode === 33261 ? "is executable, unlike in upstream plus the patches" : "has lost its executable bit";
}
function startOfDiff({ path, expected, found }) {
	if (!expected || !found || isBinary(expected) || isBinary(found)) return { details: [] };
	const lines = writeFileDiff(path, expected, found).split("\n").slice(0, -1);
	const first = lines.findIndex((line) => line.startsWith("@@"));
	if (first < 0) return { details: [] };
	const hunks = lines.slice(first);
	const left = hunks.length - MOST_LINES_SHOWN;
	const shown = hunks.slice(0, MOST_LINES_SHOWN).map((line) => shorten(readable(line), LONGEST_LINE_SHOWN));
	const start = Number(/ \+(\d+)/.exec(hunks[0])?.[1]);
	return {
		line: Math.max(1, start + hunks.slice(1).findIndex((line) => !line.startsWith(" "))),
		details: [{
			kind: "diff",
			text: "The vendored file has this change:",
			lines: shown
		}, ...left > 0 ? [{
			kind: "sentence",
			text: `Not shown: ${counted(left, "more line")}.`
		}] : []]
	};
}
function writeVendoredPatch(differences, patched, algorithm) {
	const isBeyondLink = (path) => ancestorsOf(path).some((folder) => patched.file(folder)?.mode === LINK);
	return differences.filter(({ path }) => !isBeyondLink(path)).map(({ path, found }) => writeFileDiff(path, patched.file(path), found, algorithm)).join("");
}
// src/run/vendored.ts
function checkVendored(checked) {
	const { queue, settings, findings, target } = checked;
	const vendored = settings.vendored;
	const compared = compareVendored(checked, vendored);
	if (typeof compared === "string") {
		if (findings.some(({ severity }) => severity === "error")) return checked;
		const problem = `${quote(vendored.folder)} could not be compared with upstream, since ${compared}.`;
		const advice = "Select the guards that the folder was built with.";
		const unknown = rateFindings([{
			rule: "vendored-differs",
			...vendored.place,
			problem,
			advice
		}], queue.config.rules);
		return {
			...checked,
			findings: worstFirst([...findings, ...unknown])
		};
	}
	const { differences, patched } = compared;
	const drafts = describeDifferences(vendored.folder, differences, importCommand(checked));
	const algorithm = selectedPinnedSource(target, settings)?.snapshot.repository.algorithm ?? "sha1";
	return {
		...checked,
		findings: worstFirst([...findings, ...rateFindings(drafts, queue.config.rules)]),
		vendored: {
			folder: vendored.folder,
			differing: differences.length
		},
		vendoredPatch: Buffer.from(writeVendoredPatch(differences, patched, algorithm), "latin1")
	};
}
function compareVendored(opened, vendored) {
	const { workspace, queue, settings, target } = opened;
	const key = keyOfSelectedSource(target, settings);
	const source = key === void 0 ? void 0 : target.sources.get(key);
	if (key === void 0 || !source) return "the selection picks no source that can be read";
	const folder = join(workspace.root, vendored.folder);
	if (!target.pinned?.has(key) && (contains(key, folder) || contains(folder, key))) throw new QgateError(`The source overlaps the vendored folder ${quote(vendored.folder)}, which has the patches applied already. Pin the "upstream" and leave "source" out, or name a separate copy of upstream.`, vendored.place);
	const patched = new Tree(source);
	for (const patch of plannedPatches(queue, settings)) {
		const { name, fuzz = settings.fuzz } = patch.entry;
		if (!isFullyRead(patch) || applyPatch(patched, patch.changes, fuzz).some(isReject)) return `${quote(name)} does not apply`;
		patched.discardUndo();
	}
	const disk = new CheckoutSource(workspace.root, []);
	return {
		disk,
		patched,
		differences: compareFolder(disk, vendored, patched, queueFilesOf(opened, vendored))
	};
}
function queueFilesOf({ queue, settings }, { folder }) {
	const queueFolder = parentOf(queue.path);
	const named = new Set([
		queue.path,
		configPathOf(queue.path, settings.given),
		within(queueFolder, "guards"),
		...queue.patches.map(({ path }) => path)
	]);
	const hasOwnFolder = queueFolder.startsWith(`${folder}/`);
	return (path) => named.has(path) || hasOwnFolder && path.startsWith(`${queueFolder}/`);
}
function importCommand({ queue, settings }) {
	const { given, guards } = settings;
	const flag = (name, value) => value ? ` --${name} ${shellWord(value)}` : "";
	const queueFlag = flag("queue", (given.queue ?? given.queues) && queue.path);
	return `${`qgate${[
		queueFlag,
		flag("config", given.config),
		flag("source", given.source),
		flag("upstream", given.upstream && withoutPassword(given.upstream)),
		flag("upstream-ref", given["upstream-ref"]),
		flag("selected-guards", guards.join(" "))
	].join("")} --verify selection --format vendored-patch`} | git qimport${queueFlag} -n local-changes.patch -`;
}
export { checkVendored, compareVendored };
