"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_queue_guards = require("./queue-guards.js");
const require_finding_text = require("./finding-text.js");
const require_checkout_source = require("./checkout-source.js");
const require_apply_patch = require("./apply-patch.js");
const require_queue = require("./queue.js");
const require_read_series = require("./read-series.js");
const require_upstream = require("./upstream.js");
const require_paths = require("./paths2.js");
const require_words = require("./words.js");
const require_repository = require("./repository.js");
const require_snapshot = require("./snapshot.js");
const require_patterns = require("./patterns.js");
const require_paths$1 = require("./paths.js");
const require_collections = require("./collections.js");
const require_file_groups = require("./file-groups.js");
const require_encoding = require("./encoding.js");
const require_file_diff = require("./file-diff.js");
const require_target = require("./target.js");
// src/vendor/expected-files.ts
var ExpectedFiles = class {
	tree;
	commit;
	wholeCommit;
	added = new Map();
	constructor(tree) {
		this.tree = tree;
		this.commit = tree.source instanceof require_snapshot.CommitSource ? tree.source : void 0;
		this.wholeCommit = this.commit && new require_snapshot.CommitSource(this.commit.snapshot, "", []);
		for (const [path, file] of tree.changed) {
			if (!file) continue;
			for (const each of [...require_paths.ancestorsOf(path), path]) require_collections.remembered(this.added, require_paths.parentOf(each), () => new Set()).add(require_paths.baseNameOf(each));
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
			else if (entry === "folder") for (const name of this.namesIn(origin)) visit(require_paths.within(path, name), require_paths.within(origin, name));
			else if (entry) {
				const copy = entry.mode === 40960 ? vendored(path) : void 0;
				const target = copy === "folder" || require_apply_patch.isFile(copy) && copy.mode !== 40960 ? this.follow(origin) : void 0;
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
		if (!require_snapshot.holdsContent(stored)) return file.content === content;
		return stored.id === require_file_groups.blobIdOf(content, this.commit.snapshot.repository.algorithm);
	}
	load(files) {
		this.wholeCommit?.expect(files.map(({ origin }) => this.inCommit(origin)));
	}
	loadLinks() {
		this.load([...this.list(() => void 0).files.values()].filter(({ file }) => file.mode === require_snapshot.LINK));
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
			if (!require_apply_patch.isFile(entry) || entry.mode !== 40960) return entry === void 0 ? void 0 : path;
			const target = require_encoding.readable(entry.content);
			if (node_path.posix.isAbsolute(target)) return void 0;
			path = tidied(node_path.posix.join(require_paths.parentOf(path), target));
		}
	}
	inCommit(path) {
		return tidied(node_path.posix.join(this.commit?.prefix ?? "", path));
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
	const notFolder = [...require_paths.ancestorsOf(folder), folder].find((path) => (disk.entry(path) ?? "folder") !== "folder");
	if (notFolder !== void 0) throw new require_errors.QgateError(`${require_words.quote(notFolder)} is a file, a link or a submodule that is not checked out, so it cannot hold the vendored files. Correct the "folder".`, place);
	const upstream = new ExpectedFiles(patched);
	upstream.loadLinks();
	const { files: expected, submodules } = upstream.list((path) => disk.entry(require_paths.within(folder, path)));
	const matchesIgnore = ignoreMatcher(ignore);
	const isSkipped = (path) => matchesIgnore(path) || isQueueFile(require_paths.within(folder, path)) || submodules.some((submodule) => path === submodule || require_paths.isUnder(submodule, path));
	const present = vendoredFilesUnder(disk, folder, isSkipped);
	const ignoredByGit = gitIgnoredIn(disk, folder, present.filter((path) => !expected.has(path)));
	const paths = [...new Set([...expected.keys(), ...present])].filter((path) => !isSkipped(path) && (expected.has(path) || !ignoredByGit.has(path)));
	disk.expect(paths.map((path) => require_paths.within(folder, path)));
	const differences = require_patterns.inByteOrder(paths).flatMap((path) => {
		const [wanted, entry] = [expected.get(path), disk.entry(require_paths.within(folder, path))];
		const found = require_apply_patch.isFile(entry) ? entry : void 0;
		const isSame = wanted && found && sameKind(wanted.file, found) && upstream.hasContent(wanted, found.content);
		require_apply_patch.release(disk, require_paths.within(folder, path));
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
	const entry = disk.entry(require_paths.within(top, path));
	if (entry !== "folder") return require_apply_patch.isFile(entry) ? [path] : [];
	return disk.list(require_paths.within(top, path)).filter((name) => name !== ".git" && !isSkipped(require_paths.within(path, name))).flatMap((name) => vendoredFilesUnder(disk, top, isSkipped, require_paths.within(path, name)));
}
function gitIgnoredIn(disk, folder, extra) {
	const repository = extra.length > 0 ? require_repository.findRepository((0, node_path.join)(disk.folder, folder)) : void 0;
	if (!repository) return new Set();
	const prefix = require_paths$1.relativePath(repository.top, (0, node_path.join)(disk.folder, folder));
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
	return new Set(extra.filter((path) => ignored.has(require_paths.within(prefix, path))));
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
			const matchesNext = (count) => count < names.length && require_patterns.matchesPart(`x${part}`, `x${names[count]}`);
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
		const file = require_paths.within(folder, difference.path);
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
			problem: `${require_words.quote(file)} ${howItDiffers(difference)}.`,
			advice: "If that is meant, add it to the queue as a patch. Otherwise \"fix: vendor\" rebuilds the folder.",
			details,
			identity: ""
		};
	});
}
function howItDiffers({ expected, found, copyOf }) {
	if (!found) return "is missing, though upstream plus the patches has it";
	if (!expected) return "is neither in upstream nor made by a patch";
	if (copyOf !== void 0) return `is not a true copy of ${require_words.quote(copyOf)}, which upstream links to`;
	if (expected.content !== found.content || expected.mode === 40960 || found.mode === 40960) return "is not what upstream plus the patches gives";
	return found.mode === 33261 ? "is executable, unlike in upstream plus the patches" : "has lost its executable bit";
}
function startOfDiff({ path, expected, found }) {
	if (!expected || !found || require_file_diff.isBinary(expected) || require_file_diff.isBinary(found)) return { details: [] };
	const lines = require_file_diff.writeFileDiff(path, expected, found).split("\n").slice(0, -1);
	const first = lines.findIndex((line) => line.startsWith("@@"));
	if (first < 0) return { details: [] };
	const hunks = lines.slice(first);
	const left = hunks.length - MOST_LINES_SHOWN;
	const shown = hunks.slice(0, MOST_LINES_SHOWN).map((line) => require_words.shorten(require_encoding.readable(line), LONGEST_LINE_SHOWN));
	const start = Number(/ \+(\d+)/.exec(hunks[0])?.[1]);
	return {
		line: Math.max(1, start + hunks.slice(1).findIndex((line) => !line.startsWith(" "))),
		details: [{
			kind: "diff",
			text: "The vendored file has this change:",
			lines: shown
		}, ...left > 0 ? [{
			kind: "sentence",
			text: `Not shown: ${require_words.counted(left, "more line")}.`
		}] : []]
	};
}
function writeVendoredPatch(differences, patched, algorithm) {
	const isBeyondLink = (path) => require_paths.ancestorsOf(path).some((folder) => patched.file(folder)?.mode === require_snapshot.LINK);
	return differences.filter(({ path }) => !isBeyondLink(path)).map(({ path, found }) => require_file_diff.writeFileDiff(path, patched.file(path), found, algorithm)).join("");
}
// src/run/vendored.ts
function checkVendored(checked) {
	const { queue, settings, findings, target } = checked;
	const vendored = settings.vendored;
	const compared = compareVendored(checked, vendored);
	if (typeof compared === "string") {
		if (findings.some(({ severity }) => severity === "error")) return checked;
		const problem = `${require_words.quote(vendored.folder)} could not be compared with upstream, since ${compared}.`;
		const advice = "Select the guards that the folder was built with.";
		const unknown = require_queue_guards.rateFindings([{
			rule: "vendored-differs",
			...vendored.place,
			problem,
			advice
		}], queue.config.rules);
		return {
			...checked,
			findings: require_queue_guards.worstFirst([...findings, ...unknown])
		};
	}
	const { differences, patched } = compared;
	const drafts = describeDifferences(vendored.folder, differences, importCommand(checked));
	const algorithm = require_target.selectedPinnedSource(target, settings)?.snapshot.repository.algorithm ?? "sha1";
	return {
		...checked,
		findings: require_queue_guards.worstFirst([...findings, ...require_queue_guards.rateFindings(drafts, queue.config.rules)]),
		vendored: {
			folder: vendored.folder,
			differing: differences.length
		},
		vendoredPatch: Buffer.from(writeVendoredPatch(differences, patched, algorithm), "latin1")
	};
}
function compareVendored(opened, vendored) {
	const { workspace, queue, settings, target } = opened;
	const key = require_target.keyOfSelectedSource(target, settings);
	const source = key === void 0 ? void 0 : target.sources.get(key);
	if (key === void 0 || !source) return "the selection picks no source that can be read";
	const folder = (0, node_path.join)(workspace.root, vendored.folder);
	if (!target.pinned?.has(key) && (require_paths$1.contains(key, folder) || require_paths$1.contains(folder, key))) throw new require_errors.QgateError(`The source overlaps the vendored folder ${require_words.quote(vendored.folder)}, which has the patches applied already. Pin the "upstream" and leave "source" out, or name a separate copy of upstream.`, vendored.place);
	const patched = new require_apply_patch.Tree(source);
	for (const patch of require_finding_text.plannedPatches(queue, settings)) {
		const { name, fuzz = settings.fuzz } = patch.entry;
		if (!require_queue.isFullyRead(patch) || require_apply_patch.applyPatch(patched, patch.changes, fuzz).some(require_apply_patch.isReject)) return `${require_words.quote(name)} does not apply`;
		patched.discardUndo();
	}
	const disk = new require_checkout_source.CheckoutSource(workspace.root, []);
	return {
		disk,
		patched,
		differences: compareFolder(disk, vendored, patched, queueFilesOf(opened, vendored))
	};
}
function queueFilesOf({ queue, settings }, { folder }) {
	const queueFolder = require_paths.parentOf(queue.path);
	const named = new Set([
		queue.path,
		require_read_series.configPathOf(queue.path, settings.given),
		require_paths.within(queueFolder, "guards"),
		...queue.patches.map(({ path }) => path)
	]);
	const hasOwnFolder = queueFolder.startsWith(`${folder}/`);
	return (path) => named.has(path) || hasOwnFolder && path.startsWith(`${queueFolder}/`);
}
function importCommand({ queue, settings }) {
	const { given, guards } = settings;
	const flag = (name, value) => value ? ` --${name} ${require_words.shellWord(value)}` : "";
	const queueFlag = flag("queue", (given.queue ?? given.queues) && queue.path);
	return `${`qgate${[
		queueFlag,
		flag("config", given.config),
		flag("source", given.source),
		flag("upstream", given.upstream && require_upstream.withoutPassword(given.upstream)),
		flag("upstream-ref", given["upstream-ref"]),
		flag("selected-guards", guards.join(" "))
	].join("")} --verify selection --format vendored-patch`} | git qimport${queueFlag} -n local-changes.patch -`;
}
exports.checkVendored = checkVendored;
exports.compareVendored = compareVendored;
