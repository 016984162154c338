"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_collections = require("./collections.js");
const require_paths = require("./paths2.js");
const require_snapshot = require("./snapshot.js");
const require_work_tree = require("./work-tree.js");
const require_git = require("./git.js");
let node_crypto = require("node:crypto");
let node_zlib = require("node:zlib");
const require_errors = require("./errors.js");
const require_paths$1 = require("./paths.js");
// src/git/delta.ts
const GRAIN = 48;
const LONGEST_COPY = 0xffffff;
const LONGEST_INSERT = 127;
const COPY_BYTES = 8;
function spansBetween(base, target) {
	const shorter = Math.min(base.length, target.length);
	const shift = base.length - target.length;
	const same = (from, to, by) => target.compare(base, from + by, to + by, from, to) === 0;
	const head = lengthInCommon(shorter, (from, to) => same(from, to, 0));
	const tail = lengthInCommon(shorter - head, (from, to) => same(target.length - to, target.length - from, shift));
	const spans = [{
		from: 0,
		to: head
	}];
	const end = target.length - tail;
	for (let at = head; at < end;) {
		const stop = shift === 0 ? Math.min(end, at + GRAIN) : end;
		spans.push(target.toString("latin1", at, stop));
		at = stop + lengthInCommon(end - stop, (from, to) => same(stop + from, stop + to, 0));
		spans.push({
			from: stop,
			to: at
		});
	}
	return [...spans, {
		from: base.length - tail,
		to: base.length
	}];
}
function deltaOf(baseSize, targetSize, spans) {
	const bytesFor = (span) => typeof span === "string" ? span.length + Math.ceil(span.length / LONGEST_INSERT) : COPY_BYTES * Math.ceil((span.to - span.from) / LONGEST_COPY);
	const delta = Buffer.allocUnsafe(spans.reduce((sum, span) => sum + bytesFor(span), 16));
	let filled = 0;
	for (let size of [baseSize, targetSize]) {
		for (; size >= 128; size = Math.floor(size / 128)) delta[filled++] = 128 | size % 128;
		delta[filled++] = size;
	}
	for (const span of spans) {
		if (typeof span === "string") {
			for (let at = 0; at < span.length; at += LONGEST_INSERT) {
				const part = span.slice(at, at + LONGEST_INSERT);
				delta[filled++] = part.length;
				filled += delta.write(part, filled, "latin1");
			}
			continue;
		}
		for (let at = span.from; at < span.to; at += LONGEST_COPY) {
			delta[filled++] = 255;
			filled = delta.writeUIntLE(Math.min(LONGEST_COPY, span.to - at), delta.writeUInt32LE(at, filled), 3);
		}
	}
	return delta.subarray(0, filled);
}
function lengthInCommon(most, same) {
	let [known, limit] = [0, most];
	while (limit - known > GRAIN / 2) {
		const middle = known + limit >> 1;
		if (same(known, middle)) known = middle;
		else limit = middle;
	}
	return known;
}
// src/git/pack.ts
const TYPE_CODES = {
	commit: 1,
	tree: 2,
	blob: 3,
	delta: 7
};
const LONGEST_DELTA_CHAIN = 50;
const UNPACK_LIMIT = 100;
const SHORTEST_FOR_DELTA = 64;
const SHORTEST_TO_COMPRESS = 4096;
const PARTS_IN_BLOCK = 512;
const KEEP_HEAP = { MALLOC_TOP_PAD_: "16000000" };
var Pack = class {
	repository;
	depths = new Map();
	blocks = [];
	parts = [];
	constructor(repository) {
		this.repository = repository;
	}
	add(type, bytes, earlier) {
		const id = this.startHash(type, bytes.length).update(bytes).digest("hex");
		if (this.depths.has(id)) return id;
		if (earlier && this.mayBeDelta(bytes.length, earlier.id)) {
			const { content } = earlier;
			this.addDelta(id, earlier.id, deltaOf(content.length, bytes.length, spansBetween(content, bytes)));
		} else this.addWhole(id, type, bytes);
		return id;
	}
	addPatched(file, earlier) {
		const hash = this.startHash("blob", file.size);
		for (const text of file.texts) hash.update(text, "latin1");
		const id = hash.digest("hex");
		if (this.depths.has(id)) return id;
		const spans = earlier && this.mayBeDelta(file.size, earlier.id) && file.spansFrom(earlier.content);
		if (spans) this.addDelta(id, earlier.id, deltaOf(earlier.content.size, file.size, spans));
		else this.addWhole(id, "blob", Buffer.from(file.text, "latin1"));
		return id;
	}
	store() {
		const { git, algorithm } = this.repository;
		const header = Buffer.from("PACK\0\0\0\0\0\0\0");
		header.writeUInt32BE(this.depths.size, 8);
		const body = [
			header,
			...this.blocks,
			...this.parts
		];
		const checksum = body.reduce((hash, part) => hash.update(part), (0, node_crypto.createHash)(algorithm)).digest();
		const pack = Buffer.concat([...body, checksum]);
		git.withEnvironment(KEEP_HEAP).bytes(this.depths.size < UNPACK_LIMIT ? ["unpack-objects", "-q"] : ["index-pack", "--stdin"], pack);
	}
	startHash(type, size) {
		return (0, node_crypto.createHash)(this.repository.algorithm).update(`${type} ${size}\0`);
	}
	mayBeDelta(size, baseId) {
		return size >= SHORTEST_FOR_DELTA && (this.depths.get(baseId) ?? 1e400) < LONGEST_DELTA_CHAIN;
	}
	addWhole(id, type, bytes) {
		this.depths.set(id, 0);
		this.append(entryHeader(type, bytes.length), zlibStream(bytes));
	}
	addDelta(id, baseId, delta) {
		this.depths.set(id, this.depths.get(baseId) + 1);
		this.append(entryHeader("delta", delta.length), Buffer.from(baseId, "hex"), zlibStream(delta));
	}
	append(...parts) {
		if (this.parts.push(...parts) >= PARTS_IN_BLOCK) this.blocks.push(Buffer.concat(this.parts.splice(0)));
	}
};
function entryHeader(type, size) {
	const bytes = [TYPE_CODES[type] << 4 | size % 16];
	for (let rest = Math.floor(size / 16); rest > 0; rest >>>= 7) {
		bytes[bytes.length - 1] |= 128;
		bytes.push(rest & 127);
	}
	return Buffer.from(bytes);
}
function zlibStream(data) {
	if (data.length >= SHORTEST_TO_COMPRESS) return (0, node_zlib.deflateSync)(data, { level: 1 });
	const stream = Buffer.allocUnsafe(7 + data.length + 4);
	stream.set([
		120,
		1,
		1
	]);
	stream.writeUInt16LE(data.length, 3);
	stream.writeUInt16LE(~data.length & 65535, 5);
	stream.set(data, 7);
	stream.writeUInt32BE(adler32(data), 7 + data.length);
	return stream;
}
function adler32(data) {
	let [sum, sumOfSums] = [1, 0];
	for (let at = 0; at < data.length; at++) {
		sum += data[at];
		sumOfSums += sum;
	}
	return sumOfSums % 65521 * 65536 + sum % 65521;
}
// src/git/conversions/hints.ts
const ATTRIBUTES_FILE = ".gitattributes";
const SYSTEM_FOLDERS = [
	"/etc",
	"/usr/local/etc",
	"/opt/homebrew/etc"
];
const MOST_NESTED_INCLUDES = 10;
const CONVERTS_CONTENT = /\s(filter=|ident(\s|$)|working-tree-encoding=)/;
const CONVERTS_LINE_ENDS = /\seol=crlf/;
const WRITES_CRLF = /\bautocrlf\b(?!\W*(false|input)\b)|\beol\W+crlf/i;
const IGNORES_FILE_MODE = /\bfilemode\b(?!\W*true\b)/i;
var ConversionHints = class {
	attributeFiles;
	mayIgnoreFileMode;
	mayWriteCrlf;
	rulesOutsideTree;
	rulesByFolder = new Map();
	constructor(workTree, attributeFiles) {
		this.attributeFiles = attributeFiles;
		const config = allConfigText(workTree);
		this.mayWriteCrlf = process.platform === "win32" || WRITES_CRLF.test(config);
		this.mayIgnoreFileMode = IGNORES_FILE_MODE.test(config);
		this.rulesOutsideTree = [
			(0, node_path.join)(require_work_tree.commonDirOf(workTree), "info", "attributes"),
			(0, node_path.join)(userConfigFolder(), "attributes"),
			...SYSTEM_FOLDERS.map((folder) => (0, node_path.join)(folder, "gitattributes")),
			...pathsNamedIn(config, "attributesfile", workTree.top)
		].flatMap((path) => rulesIn(textIfReadable(path)));
	}
	conversionOf(path) {
		const rules = this.rulesFor(require_paths.parentOf(path)).filter(({ suffix }) => path.toLowerCase().endsWith(suffix));
		if (rules.some(({ conversion }) => conversion === "content")) return "content";
		return rules.length > 0 || this.mayWriteCrlf ? "line-ends" : void 0;
	}
	rulesFor(folder) {
		return require_collections.remembered(this.rulesByFolder, folder, () => [...folder === "" ? this.rulesOutsideTree : this.rulesFor(require_paths.parentOf(folder)), ...rulesIn(this.attributeFiles(require_paths.within(folder, ".gitattributes")) ?? "")]);
	}
};
function attributeFilesOnDisk({ top }) {
	return (path) => require_paths$1.lstatOf((0, node_path.join)(top, path))?.isFile() ? (0, node_fs.readFileSync)((0, node_path.join)(top, path), "latin1") : void 0;
}
function isAttributesFile(path) {
	return require_paths.baseNameOf(path) === ATTRIBUTES_FILE;
}
function rulesIn(text) {
	return text.split("\n").flatMap((line) => {
		const [pattern = "#"] = /\S+/.exec(line) ?? [];
		const convertsContent = CONVERTS_CONTENT.test(line);
		if (pattern.startsWith("#") || !(convertsContent || CONVERTS_LINE_ENDS.test(line))) return [];
		return [{
			suffix: (/^(\[attr\]|")/.test(pattern) ? "" : /[\w.-]*$/.exec(pattern.slice(-100))[0]).toLowerCase(),
			conversion: convertsContent ? "content" : "line-ends"
		}];
	});
}
function allConfigText(workTree) {
	const { env } = process;
	const files = [
		...env.GIT_CONFIG_NOSYSTEM ? [] : SYSTEM_FOLDERS.map((folder) => (0, node_path.join)(folder, "gitconfig")),
		(0, node_path.join)(homeFolder(), ".gitconfig"),
		(0, node_path.join)(userConfigFolder(), "config"),
		...[env.GIT_CONFIG_SYSTEM, env.GIT_CONFIG_GLOBAL].flatMap((path) => path ?? []),
		(0, node_path.join)(require_work_tree.commonDirOf(workTree), "config"),
		(0, node_path.join)(workTree.gitDir, "config.worktree")
	];
	const fromEnvironment = Object.keys(env).filter((name) => name.startsWith("GIT_CONFIG_KEY_")).map((name) => `${env[name]} = ${env[name.replace("KEY", "VALUE")]}`);
	return [
		...files.map((file) => withIncludes(file, 0)),
		...fromEnvironment,
		env.GIT_CONFIG_PARAMETERS
	].join("\n");
}
function withIncludes(file, depth) {
	const text = textIfReadable(file);
	return [text, ...(depth < MOST_NESTED_INCLUDES ? pathsNamedIn(text, "path", (0, node_path.dirname)(file)) : []).map((each) => withIncludes(each, depth + 1))].join("\n");
}
function pathsNamedIn(config, key, from) {
	return [...config.matchAll(new RegExp(String.raw`\b${key}'?\s*=\s*["']?([^"'\r\n;#]+)`, "gi"))].map(([, path]) => (0, node_path.resolve)(from, path.trim().replace(/^~(?=\/)/, homeFolder())));
}
function homeFolder() {
	return process.env.HOME ?? process.env.USERPROFILE ?? "/";
}
function userConfigFolder() {
	return (0, node_path.join)(process.env.XDG_CONFIG_HOME || (0, node_path.join)(homeFolder(), ".config"), "git");
}
function textIfReadable(path) {
	try {
		return require_paths$1.statOf(path)?.isFile() ? (0, node_fs.readFileSync)(path, "utf8") : "";
	} catch (error) {
		require_errors.rethrowIfBug(error);
		return "";
	}
}
// src/git/conversions/converter.ts
const ATTRIBUTES = [
	"text",
	"crlf",
	"eol",
	"filter",
	"ident",
	"working-tree-encoding"
];
const FILTER_COMMAND = /^filter\..*\.(clean|smudge|process)$/;
const configs = new WeakMap();
var Converter = class {
	repository;
	attributeFiles;
	hints;
	conversions = new Map();
	expected = new Set();
	constructor(repository, attributeFiles, hints = new ConversionHints(repository, attributeFiles)) {
		this.repository = repository;
		this.attributeFiles = attributeFiles;
		this.hints = hints;
	}
	expect(paths) {
		for (const path of paths) if (!this.conversions.has(path)) this.expected.add(path);
	}
	conversionOf(path) {
		if (!this.conversions.has(path)) this.readAttributes([...this.expected.add(path)]);
		return this.conversions.get(path);
	}
	toWorkTree(stored) {
		return this.inTemporaryTree(stored.keys(), (git, tree) => {
			this.checkOut(git, stored);
			return new Map([...stored.keys()].map((path) => [path, (0, node_fs.readFileSync)((0, node_path.join)(tree, path), "latin1")]));
		});
	}
	toStored(written, indexed) {
		return this.inTemporaryTree(written.keys(), (git, tree) => {
			writeAll(tree, written);
			return this.add(git, [...written.keys()], indexed);
		});
	}
	mayChangeOnCommit(path, hasCrlf) {
		if (this.hints.conversionOf(path) !== "content" && !hasCrlf()) return false;
		const conversion = this.conversionOf(path);
		return conversion === "content" || conversion === "line-ends" && hasCrlf();
	}
	toCommitted(patched, indexed) {
		const files = new Map([...patched].filter(([path, content]) => this.mayChangeOnCommit(path, () => content.includes("\r\n"))));
		if (files.size === 0) return patched;
		const committed = this.inTemporaryTree(files.keys(), (git, tree) => {
			this.checkOut(git.withEnvironment({ GIT_LFS_SKIP_SMUDGE: "1" }), this.only("content", files));
			writeAll(tree, this.only("line-ends", files));
			return this.add(git.withIndex((0, node_path.join)(tree, "..", "second-index")), [...files.keys()], indexed);
		});
		return new Map([...patched, ...committed]);
	}
	committedForm(path, content, indexed = "") {
		return this.toCommitted(new Map([[path, content]]), new Map([[path, indexed]])).get(path);
	}
	readAttributes(paths) {
		const fields = this.inTemporaryTree(paths, (git) => git.fields([
			"check-attr",
			"--stdin",
			"-z",
			...ATTRIBUTES
		], require_git.nulSeparated(paths)));
		for (const [at, path] of paths.entries()) {
			const values = ATTRIBUTES.map((_, index) => fields[3 * (at * ATTRIBUTES.length + index) + 2]);
			this.conversions.set(path, this.conversionFor(values));
		}
		this.expected.clear();
	}
	only(conversion, files) {
		return new Map([...files].filter(([path]) => this.conversionOf(path) === conversion));
	}
	conversionFor([text, crlf, eol, filter, ident, encoding]) {
		const isGiven = (value) => value !== "unspecified" && value !== "unset";
		const config = this.readConfig();
		if ([
			"clean",
			"smudge",
			"process"
		].some((step) => config.get(`filter.${filter}.${step}`)) || isGiven(ident) || isGiven(encoding)) return "content";
		if (text === "unset") return void 0;
		const autocrlf = config.get("core.autocrlf") ?? "false";
		return [
			text,
			crlf,
			eol
		].some(isGiven) || autocrlf !== "false" ? "line-ends" : void 0;
	}
	checkOut(git, stored) {
		if (stored.size === 0) return;
		this.fillIndex(git, stored);
		git.bytes([
			"checkout-index",
			"--all",
			"--force"
		]);
	}
	add(git, paths, indexed) {
		this.fillIndex(git, new Map([...indexed].filter(([, content]) => content.includes("\r"))));
		return addAndRead(git, paths);
	}
	fillIndex(git, files) {
		if (files.size === 0) return;
		const pack = new Pack({
			git,
			algorithm: this.repository.algorithm
		});
		const rows = [...files].map(([path, content]) => {
			return `100644 ${pack.add("blob", Buffer.from(content, "latin1"))}\t${path}`;
		});
		pack.store();
		git.bytes([
			"update-index",
			"-z",
			"--index-info"
		], require_git.nulSeparated(rows));
	}
	inTemporaryTree(paths, work) {
		const { gitDir, top } = this.repository;
		const filters = [...this.readConfig()].filter(([key, command]) => FILTER_COMMAND.test(key) && command !== "").map(([key, command]) => [key, `cd "$QGATE_TOP" && ${command}`]);
		return require_snapshot.withTemporaryFolder((folder) => {
			const tree = (0, node_path.join)(folder, "tree");
			(0, node_fs.mkdirSync)(tree);
			writeAll(tree, this.attributeFilesFor(paths));
			return work(withScratchIndexAndObjects(folder, new require_git.Git({
				top: tree,
				gitDir
			}).withEnvironment({
				GIT_DIR: gitDir,
				GIT_WORK_TREE: tree,
				QGATE_TOP: top
			}).withSettings(filters), this.repository), tree);
		});
	}
	attributeFilesFor(paths) {
		const files = new Map();
		for (const path of attributeFilesAbove(paths)) {
			const content = this.attributeFiles(path);
			if (content !== void 0) files.set(path, content);
		}
		return files;
	}
	readConfig() {
		return require_collections.remembered(configs, this.repository, ({ git }) => new Map(require_git.readGitConfig(git)));
	}
};
function attributeFilesAbove(paths) {
	return [...new Set(["", ...[...paths].flatMap(require_paths.ancestorsOf)])].map((folder) => require_paths.within(folder, ATTRIBUTES_FILE));
}
function withScratchIndexAndObjects(folder, git, repository) {
	(0, node_fs.mkdirSync)((0, node_path.join)(folder, "objects"));
	return require_snapshot.withIndexIn(folder, git).withEnvironment({
		GIT_OBJECT_DIRECTORY: (0, node_path.join)(folder, "objects"),
		GIT_ALTERNATE_OBJECT_DIRECTORIES: require_git.quotedPath((0, node_path.join)(require_work_tree.commonDirOf(repository), "objects"))
	});
}
function addAndRead(git, paths) {
	git.bytes([
		"update-index",
		"--add",
		"--replace",
		"-z",
		"--stdin"
	], require_git.nulSeparated(paths));
	const entries = require_snapshot.indexByPath(git);
	const added = paths.filter((path) => entries.has(path));
	const blobs = new require_snapshot.Blobs({ git });
	blobs.load(added.map((path) => entries.get(path).id));
	return new Map(added.map((path) => [path, blobs.content(entries.get(path).id)]));
}
function writeAll(tree, files) {
	for (const [path, content] of files) {
		(0, node_fs.mkdirSync)((0, node_path.dirname)((0, node_path.join)(tree, path)), { recursive: true });
		(0, node_fs.writeFileSync)((0, node_path.join)(tree, path), content, "latin1");
	}
}
Object.defineProperty(exports, "ConversionHints", {
	enumerable: true,
	get: function() {
		return ConversionHints;
	}
});
Object.defineProperty(exports, "Converter", {
	enumerable: true,
	get: function() {
		return Converter;
	}
});
Object.defineProperty(exports, "Pack", {
	enumerable: true,
	get: function() {
		return Pack;
	}
});
Object.defineProperty(exports, "addAndRead", {
	enumerable: true,
	get: function() {
		return addAndRead;
	}
});
Object.defineProperty(exports, "attributeFilesAbove", {
	enumerable: true,
	get: function() {
		return attributeFilesAbove;
	}
});
Object.defineProperty(exports, "attributeFilesOnDisk", {
	enumerable: true,
	get: function() {
		return attributeFilesOnDisk;
	}
});
Object.defineProperty(exports, "isAttributesFile", {
	enumerable: true,
	get: function() {
		return isAttributesFile;
	}
});
Object.defineProperty(exports, "withScratchIndexAndObjects", {
	enumerable: true,
	get: function() {
		return withScratchIndexAndObjects;
	}
});
