"use strict";
const require_index = require("./index.js");
const require_address = require("./address.js");
let node_crypto = require("node:crypto");
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
const require_versions = require("./versions.js");
const require_disk_source = require("./disk-source.js");
let node_timers_promises = require("node:timers/promises");
// src/upstream/cache.ts
const DAY_MS = 864e5;
function cacheFolder({ isRunner }) {
	const { RUNNER_TEMP, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
	if (isRunner) return RUNNER_TEMP ? (0, node_path.join)(RUNNER_TEMP, "qgate") : (0, node_fs.mkdtempSync)((0, node_path.join)((0, node_os.tmpdir)(), "qgate-"));
	if (XDG_CACHE_HOME && (0, node_path.isAbsolute)(XDG_CACHE_HOME)) return (0, node_path.join)(XDG_CACHE_HOME, "qgate");
	if (process.platform === "win32" && LOCALAPPDATA) return (0, node_path.join)(LOCALAPPDATA, "qgate");
	return (0, node_path.join)((0, node_os.homedir)(), process.platform === "darwin" ? "Library/Caches" : ".cache", "qgate");
}
var Cache = class {
	parent;
	isNew;
	folder;
	constructor(parent, url) {
		this.parent = parent;
		const key = require_index.withoutPassword(url).replace(/(\.git)?\/?$/, "");
		const name = /[\w.-]{0,40}$/.exec(key)[0];
		this.folder = (0, node_path.join)(parent, "upstream", `${name}-${shortHash(key)}`);
		this.isNew = !require_index.statOf(this.folder);
	}
	open(algorithm) {
		const folder = (0, node_path.join)(this.folder, algorithm);
		if (require_index.statOf(folder) && ![
			"HEAD",
			"config",
			"refs",
			"objects"
		].every((name) => require_index.statOf((0, node_path.join)(folder, name)))) require_index.removeFolder(folder);
		if (!require_index.statOf(folder)) {
			const made = this.makeRepository(algorithm).folder;
			try {
				(0, node_fs.renameSync)(made, folder);
			} catch (error) {
				require_index.removeFolder(made);
				if (!require_index.statOf(folder)) throw error;
			}
		}
		return bareRepository(folder);
	}
	removeLeftovers() {
		const packFolders = ["sha1", "sha256"].map((algorithm) => (0, node_path.join)(this.folder, algorithm, "objects", "pack"));
		for (const folder of [this.folder, ...packFolders]) for (const name of require_index.ifPresent(() => (0, node_fs.readdirSync)(folder)) ?? []) {
			const stat = /^(request-|draft-|tmp_)/.test(name) ? require_index.lstatOf((0, node_path.join)(folder, name)) : void 0;
			if (!stat || Date.now() - stat.mtimeMs < DAY_MS) continue;
			require_index.ifPresent(() => (stat.isDirectory() ? require_index.removeFolder : require_index.removeFile)((0, node_path.join)(folder, name)));
		}
	}
	startRequest(algorithm) {
		if (algorithm === void 0) return this.makeRepository("sha1");
		const objects = (0, node_path.join)(this.open(algorithm).folder, "objects");
		const { folder, git } = this.makeRepository(algorithm);
		return {
			folder,
			git: git.withEnvironment({ GIT_OBJECT_DIRECTORY: objects })
		};
	}
	notePath(key) {
		return (0, node_path.join)(this.folder, `note-${shortHash(key)}`);
	}
	readNote(key) {
		return require_index.ifPresent(() => (0, node_fs.readFileSync)(this.notePath(key), "latin1"));
	}
	writeNote(key, text) {
		const draft = (0, node_path.join)(this.folder, `draft-${(0, node_crypto.randomUUID)()}`);
		(0, node_fs.writeFileSync)(draft, text);
		(0, node_fs.renameSync)(draft, this.notePath(key));
	}
	makeRepository(algorithm) {
		const format = algorithm === "sha1" ? "" : `repositoryFormatVersion = 1\n[extensions]\nobjectFormat = ${algorithm}\n`;
		try {
			(0, node_fs.mkdirSync)(this.folder, {
				recursive: true,
				mode: 448
			});
			const folder = (0, node_fs.mkdtempSync)((0, node_path.join)(this.folder, "request-"));
			for (const name of ["objects", "refs"]) (0, node_fs.mkdirSync)((0, node_path.join)(folder, name));
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, "HEAD"), "ref: refs/heads/unused\n");
			(0, node_fs.writeFileSync)((0, node_path.join)(folder, "config"), `[core]\nbare = true\n${format}`);
			return bareRepository(folder);
		} catch (error) {
			if (require_index.isBug(error)) throw error;
			throw new require_index.QgateError(`The cache folder ${require_index.quote(this.parent)} cannot be written: ${require_index.messageOf(error)}. Set XDG_CACHE_HOME to a folder that can.`, void 0, { cause: error });
		}
	}
};
function bareRepository(folder) {
	return {
		folder,
		git: new require_index.Git({
			top: folder,
			gitDir: folder
		}).withEnvironment({
			GIT_DIR: folder,
			GIT_WORK_TREE: void 0,
			GIT_OBJECT_DIRECTORY: void 0,
			GIT_ALTERNATE_OBJECT_DIRECTORIES: void 0
		})
	};
}
function shortHash(text) {
	return (0, node_crypto.hash)("sha256", text).slice(0, 20);
}
// src/upstream/failure.ts
const CAUSES = [
	["old-git", /'origin' does not appear to be a git repository|unknown option/],
	["redirect", /returned error: 30[12378]/],
	["stalled", /Operation too slow|timed out|ETIMEDOUT/i],
	["only-refs", /does not allow request for unadvertised object/],
	["no-dates", /does not support --shallow-since/],
	["no-object", /not our ref|did not send all necessary objects|want \w+ not valid|bad object/],
	["dumb", /dumb http transport/],
	["private", /could not read (Username|Password)|Authentication failed|returned error: 40[13]|Permission denied \(/],
	["absent", /repository .*not found|not appear to be a git repository|not valid: is this a git|returned error: 404/i],
	["certificate", /certificate|Host key verification failed/i],
	["unreachable", /Could not resolve|(Failed|Couldn't|unable) to (connect|look up)|Connection refused/i],
	["disk", /No space left|Disk quota|Read-only file system|unable to (create|write)(?!.*(Broken pipe|reset))/i],
	["dropped", new RegExp([
		/RPC failed|Empty reply|transfer closed|Connection reset|Broken pipe|(Recv|Send) failure|not closed cleanly/,
		/non-properly terminated|unexpected eof|SSL_ERROR_SYSCALL|GnuTLS recv error/,
		/early EOF|unexpected disconnect|hung up|bytes of (body|length header)/,
		/expected (flush|'packfile')|error processing shallow info|bad pack header/,
		/returned error: (5\d\d|408|429)/
	].map(({ source }) => source).join("|"), "i")]
];
const NAME_IN_MESSAGE = /(?<=^|[\s'])[^\s'/]*\/[^\s']*/g;
function causeOfFailure(stderr) {
	const message = stderr.replace(NAME_IN_MESSAGE, "NAME");
	return CAUSES.find(([, pattern]) => pattern.test(message))?.[0] ?? "unknown";
}
function isWorthRetrying(cause) {
	return cause === "dropped" || cause === "unreachable";
}
var FetchError = class extends require_index.QgateError {
	reason;
	constructor(reason, address, access, gitSays) {
		super(explain(reason, address, access, gitSays));
		this.reason = reason;
	}
};
function explain(cause, address, access, gitSays) {
	const upstream = `upstream ${require_index.quote(address.name)}`;
	const detail = gitSays && ` git says: ${gitSays}`;
	switch (cause) {
		case "old-git": return `Fetching the ${upstream} needs git 2.31 or later. Install a newer git.`;
		case "redirect": return `The ${upstream} redirects too often, or to something that is not a repository. Check its URL.`;
		case "stalled": return `The fetch of the ${upstream} stalled: the server stopped sending. Try again later.${detail}`;
		case "dumb": return `The server of the ${upstream} has only git's dumb protocol, which cannot send a single commit. Use a mirror, or check the source out yourself.`;
		case "private": return `The ${upstream} is private, or does not exist: the server asks for credentials. ${adviceOnCredentials(address, access)}`;
		case "absent": return address.url.startsWith("file:") ? `The ${upstream} is not a git repository. Correct the path.` : `The ${upstream} does not exist, or is private. ${adviceOnCredentials(address, access)}`;
		case "certificate": return `The identity of the host of the ${upstream} could not be verified. Check which certificates or keys git trusts.${detail}`;
		case "unreachable": return `The host of the ${upstream} cannot be reached. Check its name and the network.${detail}`;
		case "dropped": return `The connection to the ${upstream} failed each time that it was tried. Try again later.${detail}`;
		case "disk": return `The ${upstream} could not be stored. Check that the cache folder is writable and its disk not full.${detail}`;
		default: return `The ${upstream} could not be fetched.${detail}`;
	}
}
function adviceOnCredentials({ url }, access) {
	if (!access.isRunner) return "Check its name. If it is private, give git a credential helper or an ssh key for it, since qgate asks for no password.";
	if (!require_address.isOnGitHubServer(url, access)) return `Check its name. "upstream-token" is sent only to ${access.server}, so for a private repository on another host, check it out in an earlier step.`;
	return access.token ? "Check its name, and that \"upstream-token\" is valid and may read it." : "Check its name. If it is private, set \"upstream-token\" to a token that may read it.";
}
// src/upstream/refs.ts
const HEX_ID = /^[\da-f]{7,64}$/i;
const MOST_WILDCARDS = 3;
const LONGEST_REF = 255;
const REF_PREFIXES = [
	"",
	"refs/",
	"refs/tags/",
	"refs/heads/",
	"refs/remotes/"
];
function isTagPattern(ref) {
	return ref.includes("*");
}
function checkRef(ref) {
	if (!isRefName(ref) || ref.split("*").length - 1 > MOST_WILDCARDS) throw new require_index.QgateError(`The upstream's ref ${require_index.quote(ref)} is not valid. Name a tag, a branch or a full commit id, or tags as in "v2.*".`);
}
function isRefName(ref) {
	return ref.length <= LONGEST_REF && require_index.printable(ref) === ref && require_index.whyNotRef("", ref) === void 0;
}
function findRef(refs, wanted) {
	const ref = isTagPattern(wanted) ? require_versions.highestRelease(wanted, namesUnder(refs, "refs/tags/")) : wanted;
	if (ref === void 0) return void 0;
	const name = (isTagPattern(wanted) ? ["refs/tags/"] : REF_PREFIXES).map((prefix) => prefix + ref).find((each) => refs.has(each));
	if (name === void 0) return void 0;
	const tip = refs.get(name);
	return {
		ref,
		tip,
		commit: refs.get(`${name}^{}`) ?? tip
	};
}
function missingRef(refs, ref, repository) {
	const tags = namesUnder(refs, "refs/tags/");
	if (isTagPattern(ref)) {
		const highest = tags.toSorted(require_versions.compareVersions).slice(-3).map(require_index.quote).join(", ");
		return new require_index.QgateError(`The upstream ${require_index.quote(repository)} has no tag of a release that matches ${require_index.quote(ref)}; pre-releases are left out. ` + (highest ? `Its tags include ${highest}. Correct the pattern.` : "It has no tags, so name a branch."));
	}
	const advice = HEX_ID.test(ref) ? " To pin a commit, give its full id: a server cannot look up a short one." : require_index.didYouMean(ref, [...tags, ...namesUnder(refs, "refs/heads/")]) || " Correct the ref.";
	return new require_index.QgateError(`The upstream ${require_index.quote(repository)} has no tag or branch ${require_index.quote(ref)}.${advice}`);
}
function checkCommit(pin, { ref, commit }, repository) {
	if (pin.commit === void 0 || commit.startsWith(pin.commit.toLowerCase())) return;
	throw new require_index.QgateError(`${require_index.quote(ref)} of the upstream ${require_index.quote(repository)} is at the commit ${commit}, but the pin expects ${pin.commit}. Either the ref has moved, or it was changed without "commit". If the new commit is the right one, write it in "commit".`);
}
function namesUnder(refs, prefix) {
	return [...refs.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length)).filter(isRefName);
}
// src/upstream/cached-upstream.ts
var CachedUpstream = class {
	remote;
	cache;
	listings = new Map();
	repositories = new Map();
	snapshots = new Map();
	fetchedCommits = new Map();
	constructor(remote, cache) {
		this.remote = remote;
		this.cache = cache;
	}
	get name() {
		return this.remote.address.name;
	}
	async resolve(pin) {
		const noteKey = `ref ${pin.ref}`;
		const known = require_index.isFullId(pin.ref) ? pin.ref.toLowerCase() : this.cachedCommitOf(pin, noteKey);
		const revision = known ? {
			ref: pin.ref,
			commit: known,
			tip: known
		} : await this.lookUp(pin.ref);
		checkCommit(pin, revision, this.name);
		if (!known && pin.commit !== void 0) this.cache.writeNote(noteKey, revision.commit);
		return revision;
	}
	async fetchCommits(revisions, { withFiles }) {
		if (!this.cache.isNew) this.findInCache(revisions);
		const missing = this.notYetFound(revisions);
		if (missing.length === 0) return;
		const wanted = [...new Set(missing.map(({ tip }) => tip))];
		const what = wanted.length === 1 ? missing[0].ref : require_index.counted(wanted.length, "commit");
		const algorithm = algorithmOf(wanted[0]);
		try {
			await this.remote.fetch({
				wanted,
				algorithm,
				withFiles,
				limit: "--depth=1",
				what
			});
		} catch (error) {
			if (failedFor(error, "only-refs")) await this.fetchEverything(algorithm);
			else if (!failedFor(error, "no-object")) throw error;
			else if (wanted.length > 1) for (const each of missing) await this.fetchCommits([each], { withFiles });
		}
		this.findInCache(missing);
	}
	snapshotOf({ commit: id }) {
		const commit = this.fetchedCommits.get(id);
		if (commit === void 0) throw new require_index.QgateError(`The upstream ${require_index.quote(this.name)} has no commit ${id}. Check the id, and that the commit was pushed to this repository.`);
		return require_index.remembered(this.snapshots, commit, () => new require_index.Snapshot(this.repositoryFor(commit), commit));
	}
	async fetchBlobs(ids, revisions) {
		if (ids.length === 0) return;
		const repository = this.repositoryFor(ids[0]);
		const wanted = require_index.missingBlobs(repository, ids);
		if (wanted.length === 0) return;
		const { algorithm } = repository;
		try {
			await this.remote.fetch({
				wanted,
				algorithm,
				withFiles: false,
				what: require_index.counted(wanted.length, "file")
			});
		} catch (error) {
			if (!failedFor(error, "only-refs", "no-object")) throw error;
			await this.fetchWithFiles(revisions);
		}
	}
	async fetchWithFiles(revisions) {
		const wanted = [...new Set(revisions.map(({ tip }) => tip))];
		const algorithm = algorithmOf(wanted[0]);
		try {
			await this.remote.fetch({
				wanted,
				algorithm,
				withFiles: true,
				limit: "--depth=1",
				what: "all files"
			});
		} catch (error) {
			if (!failedFor(error, "only-refs")) throw error;
			await this.fetchEverything(algorithm);
		}
	}
	repositoryFor(id) {
		return require_index.remembered(this.repositories, algorithmOf(id), (algorithm) => {
			const { folder, git } = this.cache.open(algorithm);
			const fetchBlobs = (wanted) => this.remote.fetchBlocking({
				wanted,
				algorithm,
				withFiles: false,
				what: require_index.counted(wanted.length, "file")
			});
			return {
				top: folder,
				gitDir: folder,
				git,
				algorithm,
				promisor: void 0,
				fetchBlobs
			};
		});
	}
	cachedCommitOf({ ref, commit }, noteKey) {
		if (commit === void 0 || isTagPattern(ref) || this.remote.access.isRunner) return void 0;
		const noted = this.cache.readNote(noteKey);
		return noted !== void 0 && require_index.isFullId(noted) && noted.startsWith(commit.toLowerCase()) ? noted : void 0;
	}
	async lookUp(ref) {
		const list = (which) => require_index.remembered(this.listings, which, () => this.remote.listRefs(which));
		const refs = await list("tags-and-branches");
		const mayBeOtherRef = !isTagPattern(ref) && (ref === "HEAD" || ref.includes("/"));
		const revision = findRef(refs, ref) ?? (mayBeOtherRef ? findRef(await list("all"), ref) : void 0);
		if (!revision) throw missingRef(refs, ref, this.name);
		return revision;
	}
	notYetFound(revisions) {
		return revisions.filter(({ commit }) => !this.fetchedCommits.has(commit));
	}
	findInCache(revisions) {
		const unknown = this.notYetFound(revisions);
		for (const length of new Set(unknown.map(({ commit }) => commit.length))) {
			const ids = unknown.map(({ commit }) => commit).filter((id) => id.length === length);
			const names = require_index.asLines(ids.map((id) => `${id}^{commit}`));
			const { git } = this.repositoryFor(ids[0]);
			const found = git.text(["cat-file", "--batch-check=%(objectname)"], names).split("\n");
			for (const [at, id] of ids.entries()) if (require_index.isFullId(found[at])) this.fetchedCommits.set(id, found[at]);
		}
	}
	async fetchEverything(algorithm) {
		await this.remote.fetch({
			wanted: ["+refs/heads/*:refs/heads/*", "+refs/tags/*:refs/tags/*"],
			algorithm,
			withFiles: true,
			what: "all the history"
		});
	}
};
function failedFor(error, ...reasons) {
	return error instanceof FetchError && reasons.includes(error.reason);
}
function algorithmOf(id) {
	return id.length === 64 ? "sha256" : "sha1";
}
// src/upstream/check-out.ts
function checkOut(checkout, folder) {
	const absent = require_index.upwardFrom(folder).filter((each) => !require_index.lstatOf(each));
	(0, node_fs.mkdirSync)(folder, { recursive: true });
	const marker = (0, node_path.join)(folder, require_disk_source.UNFINISHED_CHECKOUT);
	(0, node_fs.mkdirSync)(marker);
	if ((0, node_fs.readdirSync)(folder).length > 1) {
		(0, node_fs.rmdirSync)(marker);
		throw new require_index.QgateError(`${require_index.quote(folder)} is no longer empty, so the upstream is not checked out there.`);
	}
	const undo = () => {
		for (const entry of (0, node_fs.readdirSync)(folder, { withFileTypes: true })) if (entry.isDirectory()) require_index.removeFolder((0, node_path.join)(folder, entry.name));
		else require_index.removeFile((0, node_path.join)(folder, entry.name));
		for (const made of absent) require_index.removeIfEmpty(made);
	};
	try {
		writeRepository(checkout, folder);
		(0, node_fs.rmdirSync)(marker);
	} catch (error) {
		undo();
		throw error;
	}
	return undo;
}
function writeRepository(checkout, folder) {
	const { snapshot, prefix, url } = checkout;
	const gitDir = (0, node_path.join)(folder, ".git");
	const git = new require_index.Git({
		top: folder,
		gitDir
	}).withEnvironment({
		GIT_DIR: gitDir,
		GIT_WORK_TREE: void 0
	}).withSettings([["core.hooksPath", node_os.devNull]]);
	git.bytes([
		"init",
		"--quiet",
		"--template=",
		`--object-format=${snapshot.repository.algorithm}`
	]);
	(0, node_fs.mkdirSync)((0, node_path.join)(gitDir, "info"), { recursive: true });
	(0, node_fs.writeFileSync)((0, node_path.join)(gitDir, "info", "attributes"), "* -filter\n");
	const head = prefix === "" ? copyCommit(git, snapshot, gitDir) : commitFolder(git, checkout, gitDir);
	if (prefix === "") git.bytes([
		"config",
		"--end-of-options",
		"remote.origin.url",
		url
	]);
	git.bytes([
		"update-ref",
		"--no-deref",
		"HEAD",
		head
	]);
	git.bytes([
		"read-tree",
		"--reset",
		"-u",
		"--no-recurse-submodules",
		"HEAD"
	]);
}
function copyCommit(git, snapshot, gitDir) {
	(0, node_fs.writeFileSync)((0, node_path.join)(gitDir, "shallow"), `${snapshot.commit}\n`);
	copyObjects(git, snapshot, snapshot.commit, gitDir);
	return snapshot.commit;
}
function commitFolder(git, { snapshot, prefix }, gitDir) {
	const tree = snapshot.entry(prefix).id;
	copyObjects(git, snapshot, tree, gitDir);
	const person = "qgate <qgate@localhost> 0 +0000";
	const commit = `tree ${tree}\nauthor ${person}\ncommitter ${person}\n\n${prefix} at ${snapshot.commit}\n`;
	return git.text([
		"hash-object",
		"-t",
		"commit",
		"-w",
		"--stdin"
	], commit);
}
function copyObjects(git, { repository }, id, gitDir) {
	const cached = require_index.quotedPath((0, node_path.join)(repository.gitDir, "objects"));
	git.withEnvironment({ GIT_ALTERNATE_OBJECT_DIRECTORIES: cached }).bytes([
		"pack-objects",
		"--quiet",
		"--revs",
		"--window=0",
		(0, node_path.join)(gitDir, "objects/pack/pack")
	], `${id}\n`);
}
// src/upstream/history.ts
const DAY = 86400;
const MARGINS_IN_DAYS = [
	7,
	180,
	720,
	2880
];
async function fetchHistory(upstream, previous, current, mostCommits) {
	const { cache, remote } = upstream;
	const cached = upstream.repositoryFor(current.commit);
	const endsKey = (ends) => `history ends ${ends}`;
	const rangeKey = `history ${previous.commit}..${current.commit}`;
	const endingAt = (ends) => ({
		...cached,
		git: cached.git.withEnvironment({ GIT_SHALLOW_FILE: cache.notePath(endsKey(ends)) })
	});
	const rangeIn = ({ git }) => {
		const range = `${previous.commit}..${current.commit}`;
		return git.text([
			"rev-list",
			`--max-count=${mostCommits + 1}`,
			range,
			"--"
		]).match(/\w+/g) ?? [];
	};
	const known = cache.readNote(rangeKey);
	if (known !== void 0) return rangeIn(endingAt(known)).length > mostCommits ? void 0 : endingAt(known);
	const oldest = Math.min(dateOf(cached, previous.commit), dateOf(cached, current.commit));
	const byDate = MARGINS_IN_DAYS.map((days) => oldest - days * DAY).filter((since) => since > 0).map((since) => `--shallow-since=${new Date(1e3 * since).toISOString()}`);
	for (const limit of [...byDate, `--depth=${mostCommits + 1}`]) {
		const wanted = [...new Set([previous.tip, current.tip])];
		let ends;
		try {
			ends = await remote.fetch({
				wanted,
				algorithm: cached.algorithm,
				withFiles: false,
				limit,
				what: "the history"
			});
		} catch (error) {
			if (failedFor(error, "no-dates")) continue;
			if (failedFor(error, "only-refs")) return void 0;
			throw error;
		}
		cache.writeNote(endsKey(ends), ends);
		const range = rangeIn(endingAt(ends));
		if (range.length > mostCommits) return void 0;
		const cutOff = new Set(ends.split("\n"));
		if (!range.some((commit) => cutOff.has(commit))) {
			cache.writeNote(rangeKey, ends);
			return endingAt(ends);
		}
	}
}
function dateOf({ git }, commit) {
	return Number(/^committer .* (\d{1,11}) [+-]\d+$/m.exec(git.text([
		"cat-file",
		"commit",
		commit
	]))?.[1] ?? 0);
}
// src/upstream/pinned-source.ts
var PinnedSource = class extends require_index.CommitSource {
	pin;
	upstream;
	submoduleAdvice = "qgate does not fetch upstream's own submodules. Give that submodule a queue with a pin of its own, or check the source out with its submodules.";
	commit;
	ref;
	revision;
	expectedNames = new Set();
	constructor(pin, revision, upstream) {
		const snapshot = upstream.snapshotOf(revision);
		super(snapshot, folderOf(pin, snapshot, upstream.name), []);
		this.pin = pin;
		this.upstream = upstream;
		this.commit = snapshot.commit;
		this.ref = revision.ref;
		this.revision = {
			...revision,
			commit: snapshot.commit
		};
	}
	get reported() {
		return {
			repository: this.upstream.name,
			ref: this.ref,
			commit: this.commit
		};
	}
	commitUrl(commit) {
		return require_address.commitUrl(this.upstream.remote.address, commit, this.upstream.remote.access);
	}
	static async fetchTogether(wanted) {
		const ids = wanted.flatMap(({ source, paths }) => source.blobIdsOf(paths));
		const revisions = wanted.map(({ source }) => source.revision);
		await wanted[0]?.source.upstream.fetchBlobs(ids, revisions);
		const pathsBySnapshot = new Map();
		for (const { source, paths } of wanted) for (const path of paths) {
			require_index.addTo(pathsBySnapshot, source.snapshot, require_index.within(source.prefix, path));
			source.expectedNames.add(require_index.baseNameOf(path));
		}
		for (const [snapshot, paths] of pathsBySnapshot) snapshot.load(paths);
	}
	async historySince(previous, mostCommits) {
		if (previous.upstream !== this.upstream) return void 0;
		return fetchHistory(this.upstream, previous.revision, this.revision, mostCommits);
	}
	async checkOut(folder) {
		const { snapshot, prefix, upstream, revision } = this;
		const ids = this.entriesUnder("").flatMap(([, entry]) => require_index.holdsContent(entry) ? entry.id : []);
		if (prefix !== "") await upstream.fetchBlobs(ids, [revision]);
		else if (require_index.missingBlobs(snapshot.repository, ids).length > 0) await upstream.fetchWithFiles([revision]);
		return checkOut({
			snapshot,
			prefix,
			url: require_index.withoutPassword(upstream.remote.address.url)
		}, folder);
	}
	read(path) {
		if (!this.snapshot.isLoaded(require_index.within(this.prefix, path)) && this.expectedNames.has(require_index.baseNameOf(path))) {
			const paths = this.entriesUnder("").map(([each]) => each);
			this.expect(paths.filter((each) => this.expectedNames.has(require_index.baseNameOf(each))));
			this.expectedNames.clear();
		}
		return super.read(path);
	}
	blobIdsOf(paths) {
		return this.snapshot.blobIdsOf(paths.map((path) => require_index.within(this.prefix, path)));
	}
	entriesUnder(folder) {
		return this.snapshot.list(require_index.within(this.prefix, folder)).flatMap(([name, entry]) => entry.mode === 16384 ? this.entriesUnder(require_index.within(folder, name)) : [[require_index.within(folder, name), entry]]);
	}
};
function folderOf({ path = "", ref }, snapshot, repository) {
	const folder = require_index.tidyPath(`./${path}`);
	if (snapshot.entry(folder)?.mode === 16384) return folder;
	throw new require_index.QgateError(`The upstream ${require_index.quote(repository)} has no folder ${require_index.quote(path)} at ${require_index.quote(ref)}. Correct the upstream's "path".`);
}
// src/upstream/connection.ts
const REMOTE = "origin";
const NETWORK_SETTINGS = /^http\.(.*\.)?(proxy\w*|version|ssl(ca\w+|backend|verify|version)|schannel\w+)$/;
function readNetworkSettings(git) {
	return require_index.readGitConfig(git).filter(([key]) => NETWORK_SETTINGS.test(key));
}
function gitForRequest({ git, folder }, address, access, networkSettings) {
	const settings = [...fetchSettings(address), ...credentialSettings(address, access)];
	const common = {
		LC_ALL: "C",
		LANGUAGE: "C",
		...access.isRunner && {
			GIT_ASKPASS: "",
			SSH_ASKPASS_REQUIRE: "never",
			GCM_INTERACTIVE: "never"
		}
	};
	if (!access.isRunner || address.namedBy === "user") return git.withEnvironment({
		...common,
		...require_index.settingsAsEnvironment(settings)
	});
	return git.withEnvironment({
		...common,
		...require_index.settingsAsEnvironment([...networkSettings(), ...settings], 0),
		HOME: folder,
		XDG_CONFIG_HOME: void 0,
		NETRC: void 0,
		GIT_CONFIG_GLOBAL: void 0,
		GIT_CONFIG_NOSYSTEM: "1",
		GIT_CONFIG_PARAMETERS: void 0,
		GIT_SSL_CERT: void 0,
		GIT_SSL_KEY: void 0,
		GIT_ALLOW_PROTOCOL: new URL(address.url).protocol.replace(":", "")
	});
}
function fetchSettings({ url }) {
	const settings = [
		[`remote.${REMOTE}.url`, url],
		[`remote.${REMOTE}.promisor`, "true"],
		[`remote.${REMOTE}.partialclonefilter`, "blob:none"],
		["protocol.version", "2"],
		["fetch.unpackLimit", "1"],
		["fetch.writeCommitGraph", "false"],
		["fetch.uriProtocols", ""],
		["http.followRedirects", "false"],
		...require_index.GIVE_UP_WHEN_STALLED
	];
	if (/^https?:/i.test(url)) settings.push([`http.${url}.followRedirects`, "false"]);
	if (url.startsWith("file:")) settings.push([`remote.${REMOTE}.uploadpack`, "git -c uploadpack.allowFilter=true upload-pack"]);
	return settings;
}
function credentialSettings({ url, namedBy }, access) {
	if (require_address.isOnGitHubServer(url, access)) return access.token ? require_index.tokenSettings(url, access.token) : [];
	return namedBy === "file" ? [["http.extraHeader", ""]] : [];
}
// src/upstream/watch.ts
const RECEIVING = /^Receiving objects: +(\d+%)[^,]*(?:, ([\d.]+ \w+) \|)?/;
const PROGRESS_LINE = /^(remote: )?(\w+ (objects|deltas|sources)|Total |Checking connectivity|From )/;
const MOST_OUTPUT_BYTES = 268435456;
const MOST_MESSAGE_LENGTH = 1e4;
function silenceLimitMs() {
	return 1e3 * (1.5 * (Number(process.env.GIT_HTTP_LOW_SPEED_TIME) || 60) + 5);
}
function runWatched(git, args, input, onProgress) {
	return new Promise((resolve, reject) => {
		const child = git.start(args);
		const chunks = [];
		let [size, messages, unfinishedLine] = [
			0,
			"",
			""
		];
		const finish = (ok, stderr) => {
			clearTimeout(silence);
			resolve({
				ok,
				stdout: Buffer.concat(chunks),
				stderr
			});
		};
		const giveUp = (why) => {
			stop(child);
			finish(false, why);
		};
		const silence = setTimeout(() => giveUp("The connection timed out."), silenceLimitMs());
		child.stdout.on("data", (chunk) => {
			silence.refresh();
			chunks.push(chunk);
			if ((size += chunk.length) > MOST_OUTPUT_BYTES) giveUp("The list of refs is too long.");
		});
		child.stderr.setEncoding("utf8").on("data", (text) => {
			silence.refresh();
			const lines = (unfinishedLine + text).split(/[\r\n]/);
			unfinishedLine = lines.pop().slice(0, MOST_MESSAGE_LENGTH);
			for (const line of lines) {
				const [, percent, received] = RECEIVING.exec(line) ?? [];
				if (percent) onProgress(received ? `${percent}, ${received}` : percent);
				if (!PROGRESS_LINE.test(line)) messages = `${messages}${line}\n`.slice(-1e4);
			}
		});
		child.on("error", (error) => {
			clearTimeout(silence);
			reject(require_index.codeOf(error) === "ENOENT" ? new require_index.QgateError("Fetching the upstream needs git, which was not found. Install it, or put it on the PATH.", void 0, { cause: error }) : error);
		});
		child.on("close", (code) => finish(code === 0, messages + unfinishedLine));
		child.stdin.on("error", () => void 0).end(input);
	});
}
function stop(child) {
	try {
		if (process.platform === "win32") child.kill();
		else process.kill(-child.pid, "SIGTERM");
	} catch (error) {
		if (require_index.codeOf(error) !== "ESRCH") throw error;
	}
	child.stdout?.destroy();
	child.stderr?.destroy();
}
// src/upstream/remote.ts
const PAUSES_BEFORE_RETRY_MS = [250, 1500];
const MOST_REDIRECTS = 5;
const BLOCKING_TIMEOUT_MS = 6e5;
var Remote = class {
	address;
	access;
	cache;
	progress;
	networkSettings;
	constructor(address, access, cache, progress) {
		this.address = address;
		this.access = access;
		this.cache = cache;
		this.progress = progress;
	}
	async listRefs(which) {
		const flags = which === "all" ? [] : ["--tags", "--heads"];
		const { stdout } = await this.send({
			args: [
				"ls-remote",
				...flags,
				REMOTE
			],
			input: "",
			what: "the refs"
		});
		return require_index.parseRefs(stdout);
	}
	async fetch(fetch) {
		return (await this.send(requestFor(fetch, "--progress"))).shallow;
	}
	fetchBlocking(fetch) {
		const request = requestFor(fetch, "--quiet");
		const repeats = {
			retries: 0,
			redirects: 0
		};
		this.progress?.show(this.describe(request));
		for (;;) {
			const { folder, git } = this.start(request);
			try {
				const result = git.run(request.args, request.input, BLOCKING_TIMEOUT_MS);
				if (result.ok) return;
				const pause = this.prepareToRepeat(git, result, repeats);
				Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
			} finally {
				require_index.removeFolder(folder);
			}
		}
	}
	async send(request) {
		const repeats = {
			retries: 0,
			redirects: 0
		};
		const onProgress = this.startProgress(request);
		for (;;) {
			const { folder, git } = this.start(request);
			try {
				const result = await runWatched(git, request.args, request.input, onProgress);
				if (result.ok) {
					const shallow = require_index.ifPresent(() => (0, node_fs.readFileSync)((0, node_path.join)(folder, "shallow"), "latin1")) ?? "";
					return {
						stdout: result.stdout,
						shallow
					};
				}
				await (0, node_timers_promises.setTimeout)(this.prepareToRepeat(git, result, repeats));
			} finally {
				require_index.removeFolder(folder);
			}
		}
	}
	start({ algorithm }) {
		const empty = this.cache.startRequest(algorithm);
		const networkSettings = () => this.networkSettings ??= readNetworkSettings(empty.git);
		return {
			...empty,
			git: gitForRequest(empty, this.address, this.access, networkSettings)
		};
	}
	prepareToRepeat(git, { stderr }, repeats) {
		const cause = causeOfFailure(stderr);
		if (cause === "redirect" && repeats.redirects++ < MOST_REDIRECTS) {
			const url = redirectOf(git, this.address.url);
			if (url !== void 0) {
				this.address = require_address.afterRedirect(this.address, url, this.access);
				return 0;
			}
		}
		const pause = isWorthRetrying(cause) ? PAUSES_BEFORE_RETRY_MS[repeats.retries++] : void 0;
		if (pause === void 0) {
			const gitSays = require_index.safeToShow(require_index.withoutToken(stderr, this.access.token));
			throw new FetchError(cause, this.address, this.access, gitSays);
		}
		this.progress?.show(`the connection to ${this.address.name} failed; trying again`);
		return pause;
	}
	startProgress(request) {
		const { progress } = this;
		if (!progress) return () => void 0;
		progress.show(this.describe(request));
		let shownAt = Date.now();
		return (received) => {
			if (Date.now() - shownAt < progress.everyMs) return;
			shownAt = Date.now();
			progress.show(`${this.describe(request)}: ${received}`);
		};
	}
	describe({ what }) {
		return `fetching ${what} of ${this.address.name}`;
	}
};
function requestFor({ wanted, algorithm, withFiles, limit, what }, verbosity) {
	const flags = [
		verbosity,
		withFiles ? "--no-filter" : "--filter=blob:none",
		...limit ? [limit] : []
	];
	return {
		args: [
			...require_index.FETCH,
			...flags,
			"--stdin",
			REMOTE
		],
		input: require_index.asLines(wanted),
		algorithm,
		what
	};
}
function redirectOf(git, url) {
	const { stderr } = git.withEnvironment({
		GIT_TRACE_CURL: "1",
		GIT_TRACE_CURL_NO_DATA: "1"
	}).run([
		"ls-remote",
		"--heads",
		REMOTE
	], void 0, BLOCKING_TIMEOUT_MS);
	const location = /<= Recv header: location: *(\S+)/i.exec(stderr)?.[1];
	const asked = `${url.replace(/\/$/, "")}/info/refs`;
	if (location === void 0 || !URL.canParse(location, asked)) return void 0;
	return /^(.*)\/info\/refs(\?.*)?$/.exec(new URL(location, asked).href)?.[1];
}
// src/upstream/upstreams.ts
var Upstreams = class {
	access;
	cacheFolder;
	progress;
	workTree;
	addresses = new Map();
	upstreams = new Map();
	constructor({ hosts, token, progress, workTree }) {
		const isRunner = require_index.isInJob();
		this.access = {
			server: require_address.githubServer(),
			hosts: hosts ?? (isRunner ? [] : void 0),
			token,
			isRunner
		};
		this.cacheFolder = cacheFolder(this.access);
		this.progress = progress;
		this.workTree = isRunner ? void 0 : workTree;
	}
	async openAll(requests) {
		const openings = requests.map((request) => ({ ...request }));
		const byUpstream = new Map();
		for (const opening of openings) await runStep([opening], () => {
			checkRef(opening.pin.ref);
			require_index.addTo(byUpstream, this.upstreamOf(opening.pin), opening);
		});
		for (const [upstream, together] of byUpstream) await this.openIn(upstream, together);
		return openings.map(({ result }) => result);
	}
	async openIn(upstream, openings) {
		for (const opening of openings) await runStep([opening], async () => {
			opening.revision = await upstream.resolve(opening.pin);
		});
		for (const withFiles of [true, false]) await runStep(openings.filter(({ needsAllFiles = false }) => needsAllFiles === withFiles), async (remaining) => {
			const revisions = remaining.map(({ revision }) => revision);
			await upstream.fetchCommits(revisions, { withFiles });
		});
		for (const opening of openings) await runStep([opening], () => {
			opening.result = new PinnedSource(opening.pin, opening.revision, upstream);
		});
		await runStep(openings, (remaining) => PinnedSource.fetchTogether(remaining.map(({ result, paths = [] }) => ({
			source: result,
			paths
		}))));
	}
	upstreamOf(pin) {
		const address = require_index.remembered(this.addresses, `${pin.namedBy} ${pin.repository}`, () => {
			const named = require_address.addressOf(pin, this.access);
			return (this.workTree && require_address.localCloneFor(named, this.workTree)) ?? named;
		});
		const key = `${address.namedBy} ${address.url.replace(/\.git$/, "")}`;
		return require_index.remembered(this.upstreams, key, () => {
			const cache = new Cache(this.cacheFolder, address.url);
			cache.removeLeftovers();
			return new CachedUpstream(new Remote(address, this.access, cache, this.progress), cache);
		});
	}
};
async function runStep(openings, work) {
	const remaining = openings.filter(({ result }) => !(result instanceof require_index.QgateError));
	if (remaining.length === 0) return;
	try {
		await work(remaining);
	} catch (error) {
		const { message } = require_index.rethrowIfBug(error);
		for (const opening of remaining) opening.result = new require_index.QgateError(message, opening.pin.place, { cause: error });
	}
}
exports.Upstreams = Upstreams;
