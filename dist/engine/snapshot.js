import { a as remembered } from "./collections.js";
import { a as touchedPaths } from "./queue.js";
import { r as REGULAR } from "./patch.js";
import { a as isAscii, o as readable, t as asBytes } from "./encoding.js";
import { i as parentOf, l as within, n as baseNameOf } from "./paths.js";
import { t as QgateError } from "./errors.js";
import { n as pastLimit, t as LIMITS } from "./limits.js";
import { i as asLines } from "./git.js";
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
		if (id) throw new QgateError(`The object ${id} is not in the repository. Fetch it whole, without a filter.`);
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
		], asLines(ids));
		let at = 0;
		for (const id of ids) {
			const start = output.indexOf("\n", at) + 1;
			const size = Number(output.toString("latin1", at, start).split(" ")[2]);
			at = start;
			if (Number.isNaN(size)) continue;
			if (size > LIMITS.fileBytes.most) throw new QgateError(`The file with the id ${id} is ${pastLimit("fileBytes")}. Split the file.`);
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
	], "--stdin"], asLines(ids)).split("\n"));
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
	return isAscii(path) ? path : asBytes(path);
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
			remembered(this.folders, parentOf(path), () => new Map()).set(baseNameOf(path), entry);
		}
	}
	entry(path) {
		if (path === "") return {
			mode: FOLDER,
			id: ""
		};
		const bytes = pathBytes(path);
		return this.folders.get(parentOf(bytes))?.get(baseNameOf(bytes));
	}
	list(folder) {
		return [...this.folders.get(pathBytes(folder)) ?? []].map(([name, entry]) => [readable(name), entry]);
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
		this.snapshot.load(paths.map((path) => within(this.prefix, path)));
	}
	entry(path) {
		return remembered(this.entries, path, () => sourceEntryOf(this.snapshot.entry(within(this.prefix, path)), () => this.read(path)));
	}
	list(folder) {
		return this.snapshot.list(within(this.prefix, folder)).map(([name]) => name);
	}
	read(path) {
		return this.snapshot.content(within(this.prefix, path));
	}
};
export { Snapshot as a, pathBytes as c, Blobs as d, missingBlobs as f, LazyFile as i, sameEntry as l, FOLDER as n, holdsContent as o, GITLINK as r, kindOf as s, CommitSource as t, sourceEntryOf as u };
