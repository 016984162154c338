"use strict";
const require_index = require("./index.js");
// src/queue/overlay-files.ts
function withFiles(files, edits) {
	const written = new Map(edits);
	const listings = new Map();
	return {
		read: (path, limit) => written.has(path) ? written.get(path) ?? "missing" : files.read(path, limit),
		list: (folder) => require_index.remembered(listings, folder, () => listingWith(files.list(folder), folder, written))
	};
}
function listingWith(listing, folder, written) {
	const prefix = folder === "" ? "" : `${folder}/`;
	const inside = [...written].filter(([path]) => path.startsWith(prefix));
	if (listing === "outside" || inside.length === 0) return listing;
	const changed = new Map(listing);
	for (const [path, bytes] of inside) {
		const [name = "", deeper] = path.slice(prefix.length).split("/");
		if (bytes) changed.set(name, deeper === void 0 ? "file" : "folder");
		else if (deeper === void 0) changed.delete(name);
	}
	return changed;
}
function savedBytes(files, path) {
	const bytes = files.read(path, "patchBytes");
	return typeof bytes === "string" ? void 0 : bytes;
}
// src/fix/job.ts
const FAILING_FATES = [
	"conflicts",
	"partly-merged",
	"blocked"
];
const OVER_BUDGET = "what it would change cannot be checked within the budget";
const MOST_LISTED_VARIANTS = 4096;
function noFixes() {
	return {
		writes: new Map(),
		fixes: [],
		unfixed: []
	};
}
function jobOf(toFix, { fates, sources, findings }, budget) {
	const { queue, settings } = toFix;
	const { space } = new require_index.QueueGuards(queue.series, queue.config);
	const common = {
		queue,
		groups: require_index.groupFiles(queue.patches),
		fuzz: settings.fuzz,
		budget
	};
	const proofContexts = toFix.source ? [{
		...common,
		space,
		source: toFix.source,
		previous: toFix.previous
	}] : (toFix.sources ?? []).flatMap(({ guard, source, previous }) => source ? [{
		...common,
		guard,
		source,
		previous,
		space: space.requiring(guard)
	}] : []);
	const present = new Set(proofContexts.map(({ guard }) => guard));
	return {
		...toFix,
		fates,
		sourceFates: sources,
		findings,
		space,
		proofContexts: proofContexts.filter((proofContext) => proofContext.space.example()),
		absentSources: queue.config.sources.map(({ guard }) => guard).filter((guard) => !present.has(guard))
	};
}
function listVariants({ space, budget }, { conditions }) {
	const variants = require_index.variantsOf(space, conditions, Math.min(MOST_LISTED_VARIANTS, budget.leftForExplaining));
	return variants.length === 1 || variants.length <= MOST_LISTED_VARIANTS && budget.spend(variants.length) ? variants : void 0;
}
function fatesOn({ fates, sourceFates }, { guard }) {
	return sourceFates?.find((source) => source.guard === guard)?.fates ?? fates;
}
function whyNotWritable({ space, absentSources, whyReadOnly }, { path, entry }) {
	const guard = absentSources.find((name) => space.requiring(name).exampleWhere(entry.condition));
	return guard === void 0 ? whyReadOnly(path) : `it is also pushed on the source of ${guard}, which this run did not try`;
}
function readEdited({ queue, settings, files }, writes) {
	const edited = queue.patches.filter(({ path, absence }) => !absence && writes.has(path));
	const entries = edited.map(({ entry }) => entry);
	const { patches } = require_index.readQueue(withFiles(files, writes), {
		...queue,
		settings
	}, entries);
	return new Map(edited.map((patch, at) => [patch, patches[at]]));
}
function keepsPatchesPushable({ series }, space, entries) {
	const remaining = space.with(entries);
	const conditions = require_index.distinctConditions(series.entries.map(({ condition }) => condition));
	return remaining.example() !== void 0 && conditions.every((condition) => remaining.exampleWhere(condition) ?? !space.exampleWhere(condition));
}
Object.defineProperty(exports, "FAILING_FATES", {
	enumerable: true,
	get: function() {
		return FAILING_FATES;
	}
});
Object.defineProperty(exports, "OVER_BUDGET", {
	enumerable: true,
	get: function() {
		return OVER_BUDGET;
	}
});
Object.defineProperty(exports, "fatesOn", {
	enumerable: true,
	get: function() {
		return fatesOn;
	}
});
Object.defineProperty(exports, "jobOf", {
	enumerable: true,
	get: function() {
		return jobOf;
	}
});
Object.defineProperty(exports, "keepsPatchesPushable", {
	enumerable: true,
	get: function() {
		return keepsPatchesPushable;
	}
});
Object.defineProperty(exports, "listVariants", {
	enumerable: true,
	get: function() {
		return listVariants;
	}
});
Object.defineProperty(exports, "noFixes", {
	enumerable: true,
	get: function() {
		return noFixes;
	}
});
Object.defineProperty(exports, "readEdited", {
	enumerable: true,
	get: function() {
		return readEdited;
	}
});
Object.defineProperty(exports, "savedBytes", {
	enumerable: true,
	get: function() {
		return savedBytes;
	}
});
Object.defineProperty(exports, "whyNotWritable", {
	enumerable: true,
	get: function() {
		return whyNotWritable;
	}
});
Object.defineProperty(exports, "withFiles", {
	enumerable: true,
	get: function() {
		return withFiles;
	}
});
