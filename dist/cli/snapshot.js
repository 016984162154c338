"use strict";
const require_errors = require("./errors.js");
const require_paths = require("./paths.js");
const require_paths$1 = require("./paths2.js");
const require_encoding = require("./encoding.js");
const require_limits = require("./limits.js");
const require_collections = require("./collections.js");
const require_queue = require("./queue.js");
const require_git = require("./git.js");
const require_remove = require("./remove.js");
let node_path = require("node:path");
let node_fs = require("node:fs");
let node_os = require("node:os");
// src/patch/patch.ts
const REGULAR = 33188;
const EXECUTABLE = 33261;
const LINK = 40960;
// src/git/index-entries.ts
const TEMPORARY_INDEX_SETTINGS = [
	["core.safecrlf", "false"],
	["core.sparseCheckout", "false"],
	["core.ignoreStat", "false"],
	["core.splitIndex", "false"],
	["core.fsmonitor", "false"],
	["core.hooksPath", node_os.devNull]
];
function listIndex(git, listing = "--stage") {
	return git.fields([
		"ls-files",
		"-z",
		"-v",
		listing
	]).map((row) => {
		const [, tag, mode, id, stage, path] = /^(\w) (\d+) (\w+) (\d)\t(.*)/s.exec(row);
		return {
			path,
			mode: parseInt(mode, 8),
			id,
			stage: Number(stage),
			skipsWorkTree: tag === "S" || tag === "s",
			isAssumedUnchanged: tag === tag.toLowerCase()
		};
	});
}
function indexByPath(git) {
	return new Map(listIndex(git).map((entry) => [entry.path, entry]));
}
function withIndexIn(folder, git) {
	return git.withSettings(TEMPORARY_INDEX_SETTINGS).withIndex((0, node_path.join)(folder, "index"));
}
function copyIndex({ gitDir }, copy) {
	const index = (0, node_path.join)(gitDir, "index");
	const stat = require_paths.statOf(index);
	if (!stat) return;
	(0, node_fs.copyFileSync)(index, copy);
	(0, node_fs.utimesSync)(copy, stat.atime, Math.floor(stat.mtimeMs / 1e3));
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
		const lacking = () => [...new Set(wanted)].filter((id) => !this.contents.has(id));
		const { fetchBlobs, promisor } = this.repository;
		if (fetchBlobs) {
			if (promisor === void 0) this.read(lacking());
			const missing = promisor === void 0 ? lacking() : missingBlobs(this.repository, lacking());
			if (missing.length > 0) fetchBlobs(missing);
		}
		this.read(lacking());
		const [id] = lacking();
		if (id) throw new require_errors.QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
	}
	has(id) {
		return this.contents.has(id);
	}
	content(id) {
		if (!this.contents.has(id)) this.load([id]);
		return this.contents.get(id);
	}
	read(ids) {
		if (ids.length === 0) return;
		const output = this.repository.git.bytes([
			"cat-file",
			"--batch",
			"--buffer"
		], require_git.asLines(ids));
		let at = 0;
		for (const id of ids) {
			const start = output.indexOf("\n", at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			at = start;
			if (Number.isNaN(size)) continue;
			if (size > require_limits.LIMITS.fileBytes.most) throw new require_errors.QgateError(`The file with the id ${id} is ${require_limits.pastLimit("fileBytes")}. Split the file.`);
			this.contents.set(id, output.toString("latin1", start, start + size));
			at += size + 1;
		}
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
// src/git/snapshot.ts
const FOLDER = 16384;
const GITLINK = 57344;
const LONGEST_LISTING_MIB = 256;
function sameEntry(a, b) {
	return a?.id === b?.id && a?.mode === b?.mode;
}
function kindOf(mode) {
	if (mode === 16384 || mode === 57344) return "folder";
	return mode === 40960 ? "link" : "file";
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
	if (mode === 16384) return "folder";
	if (mode === 57344) return "submodule";
	return new LazyFile(mode === 40960 || mode === 33261 ? mode : REGULAR, read);
}
function pathBytes(path) {
	return require_encoding.isAscii(path) ? path : require_encoding.asBytes(path);
}
var Snapshot = class {
	repository;
	commit;
	blobs;
	folders = new Map();
	constructor(repository, commit, blobs = new Blobs(repository)) {
		this.repository = repository;
		this.commit = commit;
		this.blobs = blobs;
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
			require_collections.remembered(this.folders, require_paths$1.parentOf(path), () => new Map()).set(require_paths$1.baseNameOf(path), entry);
		}
	}
	entry(path) {
		if (path === "") return {
			mode: FOLDER,
			id: ""
		};
		const bytes = pathBytes(path);
		return this.folders.get(require_paths$1.parentOf(bytes))?.get(require_paths$1.baseNameOf(bytes));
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
		this.expect(require_queue.touchedPaths(patches));
	}
	expect(paths) {
		this.snapshot.load(paths.map((path) => require_paths$1.within(this.prefix, path)));
	}
	entry(path) {
		return require_collections.remembered(this.entries, path, () => sourceEntryOf(this.snapshot.entry(require_paths$1.within(this.prefix, path)), () => this.read(path)));
	}
	list(folder) {
		return this.snapshot.list(require_paths$1.within(this.prefix, folder)).map(([name]) => name);
	}
	read(path) {
		return this.snapshot.content(require_paths$1.within(this.prefix, path));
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
Object.defineProperty(exports, "copyIndex", {
	enumerable: true,
	get: function() {
		return copyIndex;
	}
});
Object.defineProperty(exports, "holdsContent", {
	enumerable: true,
	get: function() {
		return holdsContent;
	}
});
Object.defineProperty(exports, "indexByPath", {
	enumerable: true,
	get: function() {
		return indexByPath;
	}
});
Object.defineProperty(exports, "kindOf", {
	enumerable: true,
	get: function() {
		return kindOf;
	}
});
Object.defineProperty(exports, "listIndex", {
	enumerable: true,
	get: function() {
		return listIndex;
	}
});
Object.defineProperty(exports, "missingBlobs", {
	enumerable: true,
	get: function() {
		return missingBlobs;
	}
});
Object.defineProperty(exports, "pathBytes", {
	enumerable: true,
	get: function() {
		return pathBytes;
	}
});
Object.defineProperty(exports, "sameEntry", {
	enumerable: true,
	get: function() {
		return sameEntry;
	}
});
Object.defineProperty(exports, "sourceEntryOf", {
	enumerable: true,
	get: function() {
		return sourceEntryOf;
	}
});
Object.defineProperty(exports, "withIndexIn", {
	enumerable: true,
	get: function() {
		return withIndexIn;
	}
});
Object.defineProperty(exports, "withTemporaryFolder", {
	enumerable: true,
	get: function() {
		return withTemporaryFolder;
	}
});
