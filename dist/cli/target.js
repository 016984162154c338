"use strict";
const require_rolldown_runtime = require("./rolldown-runtime.js");
const require_errors = require("./errors.js");
const require_finding_text = require("./finding-text.js");
const require_checkout_source = require("./checkout-source.js");
const require_queue = require("./queue.js");
const require_config = require("./config.js");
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
	selectedPinnedSource: () => selectedPinnedSource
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
async function openTarget(toOpen, pins) {
	const { workspace, queue, settings } = toOpen;
	const locations = await locateSources(workspace, settings);
	const target = await openSources(toOpen, locations, pins);
	const key = keyOfSelectedSource(target, settings);
	if (settings.apply === "none" || key === void 0) return target;
	const source = target.pinned?.get(key);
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
		const opened = await openForApply(workspace, queue, settings, key);
		const sources = new Map(target.sources).set(key, opened.disk ?? opened.commits.source);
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
	const branch = Branch.openToWrite(workspace, folder);
	const source = branch.sourceFor(queue.patches);
	branch.refuseUncommitted(source, require_finding_text.plannedPatches(queue, settings));
	return { commits: {
		branch,
		source
	} };
}
function keyOfSelectedSource(target, { source, sources, guards }) {
	const key = sources.length === 0 || require_config.sourceUnder(sources, guards) !== void 0 ? target.keys.get(source) : void 0;
	return typeof key === "string" ? key : void 0;
}
function selectedPinnedSource(target, settings) {
	const key = keyOfSelectedSource(target, settings);
	return key === void 0 ? void 0 : target.pinned?.get(key);
}
async function openSources(toOpen, locations, pins) {
	const { workspace, queue, settings } = toOpen;
	const requests = pinRequests(toOpen, locations);
	const results = await pins.openAll([...requests.values()]);
	const fetched = new Map([...requests.keys()].map((name, at) => [name, results[at]]));
	const keys = new Map();
	const sources = new Map();
	const pinned = new Map();
	for (const [name, location] of locations) {
		const source = fetched.get(name);
		if (location instanceof require_errors.QgateError) keys.set(name, location);
		else if ("folder" in location) {
			keys.set(name, location.folder);
			sources.set(location.folder, new require_checkout_source.CheckoutSource(location.folder, queue.patches));
		} else if (source === void 0) keys.set(name, new require_errors.QgateError("No selection of this run needs it."));
		else if (source instanceof require_errors.QgateError) {
			if (!location.isSubmodule) throw source;
			if (settings.sources.length === 0) throw asSubmoduleError(name, source);
			keys.set(name, asSubmoduleError(name, source));
		} else {
			const key = keyOfPinned(location, workspace);
			keys.set(name, key);
			sources.set(key, source);
			pinned.set(key, source);
		}
	}
	return {
		keys,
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
			paths: require_queue.touchedPaths(queue.patches),
			needsAllFiles: willBeCheckedOut && !pin.path
		});
	}
	return requests;
}
function sourcesToTry({ settings, target }, sources) {
	const lookUp = (name) => {
		const key = target.keys.get(name);
		return typeof key === "string" ? {
			source: sources.get(key),
			previous: target.previous?.get(name)
		} : {
			source: void 0,
			absence: key?.message
		};
	};
	if (settings.sources.length === 0) return lookUp(settings.source);
	const opened = settings.sources.map((guarded) => ({
		...guarded,
		...lookUp(guarded.folder)
	}));
	return opened.every(({ source, absence }) => source ?? absence) ? { sources: opened } : {};
}
Object.defineProperty(exports, "keyOfSelectedSource", {
	enumerable: true,
	get: function() {
		return keyOfSelectedSource;
	}
});
Object.defineProperty(exports, "openForApply", {
	enumerable: true,
	get: function() {
		return openForApply;
	}
});
Object.defineProperty(exports, "selectedPinnedSource", {
	enumerable: true,
	get: function() {
		return selectedPinnedSource;
	}
});
Object.defineProperty(exports, "sourcesToTry", {
	enumerable: true,
	get: function() {
		return sourcesToTry;
	}
});
Object.defineProperty(exports, "target_exports", {
	enumerable: true,
	get: function() {
		return target_exports;
	}
});
