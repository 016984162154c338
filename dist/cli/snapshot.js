"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_errors = require("./errors.js");
const require_paths = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_work_tree = require("./work-tree.js");
const require_limits = require("./limits.js");
const require_collections = require("./collections.js");
const require_git = require("./git.js");
const require_remove = require("./remove.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_os = require("node:os");
// src/patch/patch.ts
const REGULAR = 33188;
const EXECUTABLE = 33261;
const LINK = 40960;
// src/git/repository.ts
var repository_exports = require_rolldown_runtime.__exportAll({ commitOf: () => commitOf });
function findRepository(folder) {
	const workTree = require_work_tree.findWorkTree(folder);
	return workTree && openRepository(workTree);
}
function openRepository(workTree) {
	const git = new require_git.Git(workTree);
	const algorithm = git.text(["rev-parse", "--show-object-format"]);
	const settings = /promisor|partialclone/i.test(require_work_tree.configTextOf(workTree)) && git.attempt([
		"config",
		"--get-regexp",
		"(promisor|partialclone|extraheader)$"
	]) || "";
	const [, remote, named] = /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(settings) ?? [];
	const promisor = remote ?? named;
	const needsToken = promisor !== void 0 && !/^http\.\S*extraheader authorization:/im.test(settings);
	const fetching = new require_git.Git(workTree, { needsToken });
	const fetchBlobs = promisor === void 0 ? void 0 : (ids) => fetching.fetchBlobs(promisor, ids);
	return {
		...workTree,
		git: fetching,
		algorithm,
		promisor,
		fetchBlobs
	};
}
function commitOf({ git }, revision) {
	return git.attempt([
		"rev-parse",
		"--quiet",
		"--verify",
		"--end-of-options",
		`${revision}^{commit}`
	]);
}
function parentsOf({ git }, commit) {
	const [header = ""] = git.text([
		"cat-file",
		"commit",
		commit
	]).split("\n\n", 1);
	return [...header.matchAll(/^parent ([0-9a-f]+)$/gm)].map((match) => match[1]);
}
function editedPaths({ git }) {
	return git.fields(["status", ...[
		"--porcelain",
		"-z",
		"--untracked-files=no",
		"--no-renames",
		"--ignore-submodules=all"
	]]).map((row) => row.slice(3));
}
// src/workspace/temporary-folder.ts
function withTemporaryFolder(work) {
	const folder = (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "qgate-"));
	try {
		return work(folder);
	} finally {
		require_remove.removeFolder(folder);
	}
}
// src/git/blobs.ts
var Blobs = class {
	repository;
	contents = new Map();
	constructor(repository) {
		this.repository = repository;
	}
	load(wanted) {
		const ids = [...new Set(wanted)].filter((id) => !this.contents.has(id));
		if (ids.length === 0) return;
		const { git, fetchBlobs } = this.repository;
		if (fetchBlobs) {
			const missing = missingBlobs(this.repository, ids);
			if (missing.length > 0) fetchBlobs(missing);
		}
		const output = git.bytes([
			"cat-file",
			"--batch",
			"--buffer"
		], require_git.asLines(ids));
		let at = 0;
		for (const id of ids) {
			const start = output.indexOf("\n", at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			if (Number.isNaN(size)) throw new require_errors.QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
			if (size > require_limits.LIMITS.fileBytes.most) throw new require_errors.QgateError(`The file with the id ${id} is ${require_limits.pastLimit("fileBytes")}. Split the file.`);
			this.contents.set(id, output.toString("latin1", start, start + size));
			at = start + size + 1;
		}
	}
	has(id) {
		return this.contents.has(id);
	}
	content(id) {
		if (!this.contents.has(id)) this.load([id]);
		return this.contents.get(id);
	}
};
function missingBlobs({ git }, ids) {
	if (ids.length === 0) return [];
	const present = new Set(git.text([...[
		"rev-list",
		"--objects",
		"--no-object-names",
		"--missing=allow-any",
		"--ignore-missing"
	], "--stdin"], require_git.asLines(ids)).split("\n"));
	return [...new Set(ids)].filter((id) => !present.has(id));
}
// src/queue/queue.ts
function isFullyRead({ entry, absence, problems }) {
	return !absence && problems.length === 0 && !entry.hasBadOption;
}
function hasConflictMarkers({ problems }) {
	return problems.some(({ rule }) => rule === "merge-conflict");
}
function touchedPaths(patches) {
	const paths = new Set();
	for (const changes of patches.map(({ changes }) => changes)) for (const change of changes) for (const path of change.paths) paths.add(path);
	return [...paths];
}
// src/git/snapshot.ts
const FOLDER = 16384;
const GITLINK = 57344;
const LONGEST_LISTING_MIB = 256;
function kindOf(mode) {
	return mode === 16384 || mode === 57344 ? "folder" : mode === 40960 ? "link" : "file";
}
function holdsContent(entry) {
	return entry !== void 0 && kindOf(entry.mode) !== "folder";
}
var LazyFile = class {
	mode;
	read;
	constructor(mode, read) {
		this.mode = mode;
		this.read = read;
	}
	get content() {
		return this.read();
	}
};
function sourceEntryOf(entry, read) {
	if (!entry) return void 0;
	const { mode } = entry;
	if (mode === 16384 || mode === 57344) return mode === 16384 ? "folder" : "submodule";
	return new LazyFile(mode === 40960 || mode === 33261 ? mode : REGULAR, read);
}
function pathBytes(path) {
	return require_encoding.isAscii(path) ? path : Buffer.from(path).toString("latin1");
}
var Snapshot = class {
	repository;
	commit;
	folders = new Map();
	blobs;
	constructor(repository, commit) {
		this.repository = repository;
		this.commit = commit;
		this.blobs = new Blobs(repository);
		const tooLarge = `The commit ${commit} has too many files: their list is over ${LONGEST_LISTING_MIB} MiB.`;
		const listing = repository.git.withOutputLimit(LONGEST_LISTING_MIB * 1024 * 1024, tooLarge).bytes([
			"ls-tree",
			"-r",
			"-t",
			"-z",
			commit
		]);
		for (const row of listing.toString("latin1").split("\0")) {
			const tab = row.indexOf("	");
			if (tab < 0) continue;
			const path = row.slice(tab + 1);
			const entry = {
				mode: parseInt(row.slice(0, 6), 8),
				id: row.slice(row.indexOf(" ", 7) + 1, tab)
			};
			require_collections.remembered(this.folders, require_paths.parentOf(path), () => new Map()).set(require_paths.baseNameOf(path), entry);
		}
	}
	entry(path) {
		if (path === "") return {
			mode: FOLDER,
			id: ""
		};
		const bytes = pathBytes(path);
		return this.folders.get(require_paths.parentOf(bytes))?.get(require_paths.baseNameOf(bytes));
	}
	list(folder) {
		return [...this.folders.get(pathBytes(folder)) ?? []].map(([name, entry]) => [require_encoding.readable(name), entry]);
	}
	load(paths) {
		this.blobs.load(this.blobIdsOf(paths));
	}
	blobIdsOf(paths) {
		return [...paths].map((path) => this.entry(path)).filter(holdsContent).map(({ id }) => id);
	}
	regularFile(path) {
		const entry = this.entry(path);
		return entry && kindOf(entry.mode) === "file" ? this.content(path) : void 0;
	}
	isLoaded(path) {
		return this.blobs.has(this.entry(path).id);
	}
	content(path) {
		return this.blobs.content(this.entry(path).id);
	}
};
var CommitSource = class {
	snapshot;
	prefix;
	submoduleAdvice = "A path inside it cannot be committed here. Set \"source\" to the submodule, or use \"apply: files\".";
	entries = new Map();
	constructor(snapshot, prefix, patches) {
		this.snapshot = snapshot;
		this.prefix = prefix;
		this.expect(touchedPaths(patches));
	}
	expect(paths) {
		this.snapshot.load(paths.map((path) => require_paths.within(this.prefix, path)));
	}
	entry(path) {
		return require_collections.remembered(this.entries, path, () => sourceEntryOf(this.snapshot.entry(require_paths.within(this.prefix, path)), () => this.read(path)));
	}
	list(folder) {
		return this.snapshot.list(require_paths.within(this.prefix, folder)).map(([name]) => name);
	}
	read(path) {
		return this.snapshot.content(require_paths.within(this.prefix, path));
	}
};
Object.defineProperty(exports, "Blobs", {
	enumerable: true,
	get: function() {
		return Blobs;
	}
});
Object.defineProperty(exports, "CommitSource", {
	enumerable: true,
	get: function() {
		return CommitSource;
	}
});
Object.defineProperty(exports, "EXECUTABLE", {
	enumerable: true,
	get: function() {
		return EXECUTABLE;
	}
});
Object.defineProperty(exports, "FOLDER", {
	enumerable: true,
	get: function() {
		return FOLDER;
	}
});
Object.defineProperty(exports, "GITLINK", {
	enumerable: true,
	get: function() {
		return GITLINK;
	}
});
Object.defineProperty(exports, "LINK", {
	enumerable: true,
	get: function() {
		return LINK;
	}
});
Object.defineProperty(exports, "LazyFile", {
	enumerable: true,
	get: function() {
		return LazyFile;
	}
});
Object.defineProperty(exports, "REGULAR", {
	enumerable: true,
	get: function() {
		return REGULAR;
	}
});
Object.defineProperty(exports, "Snapshot", {
	enumerable: true,
	get: function() {
		return Snapshot;
	}
});
Object.defineProperty(exports, "commitOf", {
	enumerable: true,
	get: function() {
		return commitOf;
	}
});
Object.defineProperty(exports, "editedPaths", {
	enumerable: true,
	get: function() {
		return editedPaths;
	}
});
Object.defineProperty(exports, "findRepository", {
	enumerable: true,
	get: function() {
		return findRepository;
	}
});
Object.defineProperty(exports, "hasConflictMarkers", {
	enumerable: true,
	get: function() {
		return hasConflictMarkers;
	}
});
Object.defineProperty(exports, "holdsContent", {
	enumerable: true,
	get: function() {
		return holdsContent;
	}
});
Object.defineProperty(exports, "isFullyRead", {
	enumerable: true,
	get: function() {
		return isFullyRead;
	}
});
Object.defineProperty(exports, "kindOf", {
	enumerable: true,
	get: function() {
		return kindOf;
	}
});
Object.defineProperty(exports, "missingBlobs", {
	enumerable: true,
	get: function() {
		return missingBlobs;
	}
});
Object.defineProperty(exports, "openRepository", {
	enumerable: true,
	get: function() {
		return openRepository;
	}
});
Object.defineProperty(exports, "parentsOf", {
	enumerable: true,
	get: function() {
		return parentsOf;
	}
});
Object.defineProperty(exports, "pathBytes", {
	enumerable: true,
	get: function() {
		return pathBytes;
	}
});
Object.defineProperty(exports, "repository_exports", {
	enumerable: true,
	get: function() {
		return repository_exports;
	}
});
Object.defineProperty(exports, "sourceEntryOf", {
	enumerable: true,
	get: function() {
		return sourceEntryOf;
	}
});
Object.defineProperty(exports, "touchedPaths", {
	enumerable: true,
	get: function() {
		return touchedPaths;
	}
});
Object.defineProperty(exports, "withTemporaryFolder", {
	enumerable: true,
	get: function() {
		return withTemporaryFolder;
	}
});
