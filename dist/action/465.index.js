"use strict";
exports.id = 465;
exports.ids = [465];
exports.modules = {

/***/ 465:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5505);
/* harmony import */ var _queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3630);
/* harmony import */ var _queue_series_beside_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2334);
/* harmony import */ var _text_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9278);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5902);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5325);
// Hands a queue to `fix`, with the files that it may change: those in the queue's folder that no other queue reads.







class Fixable {
    queues;
    readers;
    constructor(queues) {
        this.queues = queues;
    }
    of(opened, sources) {
        const { queue, settings, files, target } = opened;
        let listedBeside;
        const whyReadOnly = (path) => {
            const isConfig = path === configOf(opened);
            const real = files.locate(path);
            const folder = files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(queue.path));
            const isNamed = isConfig && settings.given.config !== undefined;
            if (real === undefined || (!isNamed && !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .contains */ .gR)(folder, real))) {
                return "it is a link to outside the queue's folder";
            }
            const plain = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativePath */ .iZ)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(queue.path)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(path)));
            if (!isConfig && path !== queue.path && real !== plain)
                return 'its file is a link';
            if (!(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)(real) && (files.read(path, 'patchBytes') !== 'missing' || !(0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ownStatOf */ .eE)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(real)))) {
                return 'it is not checked out';
            }
            if (this.readersOf(real).length > 1)
                return 'its file is listed twice, or another queue reads it too';
            listedBeside ??= new Set((0,_queue_series_beside_js__WEBPACK_IMPORTED_MODULE_2__/* .seriesBeside */ .U)(queue, files).flatMap(({ entries }) => [
                files.locate((0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathOf */ .j$)(queue.path, {})),
                ...entries.map(({ name }) => files.locate((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .within */ .ux)((0,_text_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOf */ .gN)(queue.path), name))),
            ]));
            return listedBeside.has(real) ? 'another series in its folder reads it too' : undefined;
        };
        return {
            queue,
            settings,
            files,
            ...(0,_target_js__WEBPACK_IMPORTED_MODULE_4__.gateSources)(settings, { ...target, sources }),
            configPath: configOf(opened),
            whyReadOnly,
        };
    }
    readersOf(real) {
        if (!this.readers) {
            this.readers = new Map();
            for (const each of this.queues) {
                const paths = [each.queue.path, configOf(each), ...each.queue.patches.map(({ path }) => path)];
                for (const path of paths)
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .addTo */ .DN)(this.readers, each.files.locate(path) ?? '', each);
            }
        }
        return this.readers.get(real) ?? [];
    }
}
function configOf({ queue, settings }) {
    return (0,_queue_read_series_js__WEBPACK_IMPORTED_MODULE_1__/* .configPathOf */ .j$)(queue.path, settings.given);
}


__webpack_exports__.Fixable = Fixable;
/***/ })

};
;
