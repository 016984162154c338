"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_errors = require("./errors.js");
const require_finding_text = require("./finding-text.js");
const require_checkout_source = require("./checkout-source.js");
const require_snapshot = require("./snapshot.js");
const require_settings = require("./settings.js");
const require_words = require("./words.js");
const require_upstream = require("./upstream.js");
const require_disk_source = require("./disk-source.js");
// src/run/sources/locate-sources.ts
async function locateSources(workspace, settings) {
	const { source, sources, given } = settings;
	if (sources.length === 0 || given.source !== void 0) {
		const location = await locateOneSource(workspace, source, settings.upstream ?? sources[0]?.pin, "source");
		if ("pin" in location && sources.length > 1) throw new require_errors.QgateError(`The source ${require_words.quote(source)} is empty, and the config has several "sources" to fetch. Name the guard of one in "selected-guards".`);
		return new Map([[source, location]]);
	}
	const locations = new Map();
	for (const { folder, pin } of sources) locations.set(folder, await locateOneSource(workspace, folder, pin, "sources").catch(require_errors.rethrowIfBug));
	return locations;
}
async function locateOneSource(workspace, source, pin, key) {
	if (pin && pin.folder === void 0) return {
		pin,
		emptyFolder: void 0,
		isSubmodule: false
	};
	const emptyFolder = require_disk_source.locateEmptySource(workspace, source);
	if (pin && emptyFolder) return {
		pin,
		emptyFolder,
		isSubmodule: false
	};
	const ofSubmodule = emptyFolder && await overriddenSubmodulePin(workspace, source, emptyFolder, key);
	if (ofSubmodule) return {
		pin: ofSubmodule,
		emptyFolder,
		isSubmodule: true
	};
	const folder = require_disk_source.locateSource(workspace, source, key);
	const unused = ["upstream", "upstream-ref"].find((name) => workspace.given[name] !== void 0);
	if (unused && !pin && key === "source") throw new require_errors.QgateError(`"${unused}" has nothing to override: the config has no "upstream", and the source ${require_words.quote(source)} is not a submodule that is left unfetched. Pin the upstream in the config, or check out without submodules.`);
	return { folder };
}
async function overriddenSubmodulePin({ root, given }, source, folder, key) {
	const pin = (await Promise.resolve().then(() => require("./submodule.js"))).pinOfUnfetched(folder, root);
	if (!pin) return void 0;
	const ref = key === "source" ? given["upstream-ref"] : void 0;
	return {
		...pin,
		folder: source,
		...given.upstream !== void 0 && {
			repository: given.upstream,
			namedBy: "user"
		},
		...ref !== void 0 && {
			ref,
			overridden: { ref: pin.ref }
		}
	};
}
function keyOfPinned({ pin, emptyFolder }, { seriesPath }) {
	return emptyFolder ?? `${require_upstream.nameOfPin(pin)} for ${seriesPath}`;
}
// src/run/sources/target.ts
var target_exports = require_rolldown_runtime.__exportAll({
	fetchPins: () => fetchPins,
	openTarget: () => openTarget,
	pickedPin: () => pickedPin
});
async function fetchPins(queues, pins) {
	if (queues.length < 2) return;
	const requests = [];
	for (const each of queues.filter(({ settings }) => require_settings.usesSource(settings))) {
		const locations = await locateSources(each.workspace, each.settings).catch(require_errors.rethrowIfBug);
		if (!(locations instanceof require_errors.QgateError)) requests.push(...pinRequests(each, locations).values());
	}
	await pins.openAll(requests);
}
async function openTarget(workspace, queue, settings, pins) {
	const locations = await locateSources(workspace, settings);
	const target = await openSources({
		workspace,
		queue,
		settings
	}, locations, pins);
	const picked = isSourcePicked(settings) ? target.folders.get(settings.source) : void 0;
	if (settings.apply === "none" || typeof picked !== "string") return target;
	const source = target.pinned?.get(picked);
	if (source) {
		const { emptyFolder } = locations.get(settings.source);
		if (emptyFolder) return {
			...target,
			checkOut: {
				folder: emptyFolder,
				source
			}
		};
		const obstacle = "\"apply\" needs a folder to check the upstream out in. Name an absent or empty one with \"source\".";
		return {
			...target,
			obstacle
		};
	}
	try {
		const opened = await openForApply(workspace, queue, settings, picked);
		const sources = new Map(target.sources).set(picked, opened.disk ?? opened.commits.source);
		return {
			...target,
			...opened,
			sources
		};
	} catch (error) {
		return {
			...target,
			sources: new Map(),
			obstacle: require_errors.rethrowIfBug(error).message
		};
	}
}
async function openForApply(workspace, queue, settings, folder) {
	if (settings.apply === "files") return { disk: new require_checkout_source.CheckoutSource(folder, queue.patches) };
	const { Branch } = await Promise.resolve().then(() => require("./branch.js")).then((n) => n.branch_exports);
	const planned = require_finding_text.planEntries(queue.series, new Set(settings.guards), settings.destination).pushed.map(({ index }) => queue.patches[index]);
	const branch = Branch.openToWrite(workspace, folder);
	const source = branch.sourceFor(queue.patches);
	branch.refuseUncommitted(source, planned);
	return { commits: {
		branch,
		source
	} };
}
function pickedPin({ folders, pinned }, settings) {
	const key = isSourcePicked(settings) ? folders.get(settings.source) : void 0;
	return typeof key === "string" ? pinned?.get(key) : void 0;
}
async function openSources(toOpen, locations, pins) {
	const { workspace, queue, settings } = toOpen;
	const requests = pinRequests(toOpen, locations);
	const results = await pins.openAll([...requests.values()]);
	const fetched = new Map([...requests.keys()].map((name, at) => [name, results[at]]));
	const folders = new Map();
	const sources = new Map();
	const pinned = new Map();
	for (const [name, location] of locations) {
		const source = fetched.get(name);
		if (location instanceof require_errors.QgateError) folders.set(name, location);
		else if ("folder" in location) {
			folders.set(name, location.folder);
			sources.set(location.folder, new require_checkout_source.CheckoutSource(location.folder, queue.patches));
		} else if (source === void 0) folders.set(name, new require_errors.QgateError("No selection of this run needs it."));
		else if (source instanceof require_errors.QgateError) {
			if (!location.isSubmodule) throw source;
			if (settings.sources.length === 0) throw asSubmoduleError(name, source);
			folders.set(name, asSubmoduleError(name, source));
		} else {
			const key = keyOfPinned(location, workspace);
			folders.set(name, key);
			sources.set(key, source);
			pinned.set(key, source);
		}
	}
	return {
		folders,
		sources,
		pinned,
		pins
	};
}
function asSubmoduleError(source, cause) {
	const message = `The source ${require_words.quote(source)} is a submodule that is not checked out, and fetching it failed. ${cause.message} You can also run "git submodule update --init", or check out with "submodules: true".`;
	return new require_errors.QgateError(message, cause.place, { cause });
}
function pinRequests({ queue, settings }, locations) {
	const triesAll = settings.verify === "all" || settings.verify === "matrix";
	const requests = new Map();
	for (const [name, location] of locations) {
		if (!("pin" in location) || !(triesAll || name === settings.source)) continue;
		const { pin, emptyFolder } = location;
		const willBeCheckedOut = settings.apply !== "none" && name === settings.source && emptyFolder !== void 0;
		requests.set(name, {
			pin,
			paths: require_snapshot.touchedPaths(queue.patches),
			needsAllFiles: willBeCheckedOut && !pin.path
		});
	}
	return requests;
}
function isSourcePicked({ sources, guards }) {
	return sources.length === 0 || require_settings.sourceUnder(sources, guards) !== void 0;
}
function gateSources(settings, { folders, sources, previous }) {
	const open = (name) => {
		const folder = folders.get(name);
		return typeof folder === "string" ? {
			source: sources.get(folder),
			previous: previous?.get(name)
		} : {
			source: void 0,
			absence: folder?.message
		};
	};
	if (settings.sources.length === 0) return open(settings.source);
	const opened = settings.sources.map((guarded) => ({
		...guarded,
		...open(guarded.folder)
	}));
	return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {};
}
Object.defineProperty(exports, "gateSources", {
	enumerable: true,
	get: function() {
		return gateSources;
	}
});
Object.defineProperty(exports, "openForApply", {
	enumerable: true,
	get: function() {
		return openForApply;
	}
});
Object.defineProperty(exports, "pickedPin", {
	enumerable: true,
	get: function() {
		return pickedPin;
	}
});
Object.defineProperty(exports, "target_exports", {
	enumerable: true,
	get: function() {
		return target_exports;
	}
});
