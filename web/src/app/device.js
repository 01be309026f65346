// The browser's storage, for internal/page/store: a record and a file under each address.

const DATABASE = "cascadelab";
const [RECORDS, FILES] = ["records", "files"];

/** A browser with a damaged profile may never answer, and a file must open all the same. */
const PATIENCE_MS = 20_000;

/** Storing a piece copies it, which for a whole large file would hold up the page. */
const PIECE_BYTES = 4 << 20;

/** @param {string} address */
const piecesOf = (address) => IDBKeyRange.bound([address, 0], [address, Number.POSITIVE_INFINITY]);

/** @type {Promise<IDBDatabase> | undefined} */
let opened;

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => [RECORDS, FILES].map((name) => request.result.createObjectStore(name));
    request.onerror = () => reject(request.error);
    request.onsuccess = () => {
      const database = request.result;
      // The user may clear the site's data while the page is open.
      database.onclose = database.onversionchange = () => {
        database.close();
        opened = undefined;
      };
      resolve(database);
    };
    setTimeout(() => reject(new Error("the storage did not answer")), PATIENCE_MS);
  });
}

/**
 * Resolves to the result of the request that `work` returns, once all of its changes are safe.
 * @param {IDBTransactionMode} mode
 * @param {(records: IDBObjectStore, files: IDBObjectStore) => IDBRequest} work
 * @returns {Promise<any>}
 */
async function transact(mode, work) {
  opened ??= open();
  const transaction = (await opened).transaction([RECORDS, FILES], mode);
  const request = work(transaction.objectStore(RECORDS), transaction.objectStore(FILES));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(new Error(`${transaction.error?.name}: ${transaction.error?.message}`));
  });
}

export const device = {
  records: () => transact("readonly", (records) => records.getAll()),

  /** @param {string} address */
  async file(address) {
    const pieces = await transact("readonly", (_, files) => files.getAll(piecesOf(address)));
    return pieces.length > 0 ? new Blob(pieces) : null;
  },

  /**
   * A file is kept as bytes, since a Blob may only point at the disk, and Safari's private windows store none.
   * @type {(address: string, record: string, file: Blob) => Promise<Blob>}
   */
  async put(address, record, file) {
    /** @type {ArrayBuffer[]} */
    const pieces = [];
    for (let start = 0; start < file.size; start += PIECE_BYTES) {
      pieces.push(await file.slice(start, start + PIECE_BYTES).arrayBuffer());
    }
    await transact("readwrite", (records, files) => {
      /** @param {number} i */
      const putFrom = (i) => {
        if (i < pieces.length) files.put(pieces[i], [address, i]).onsuccess = () => putFrom(i + 1);
      };
      putFrom(0);
      return records.put(record, address);
    });
    return new Blob(pieces);
  },

  /** @type {(address: string, record: string) => Promise<unknown>} */
  update: (address, record) =>
    transact("readwrite", (records) => {
      const found = records.count(address); // another tab may have forgotten it
      found.onsuccess = () => found.result > 0 && records.put(record, address);
      return found;
    }),

  /** @param {string} address */
  delete: (address) =>
    transact("readwrite", (records, files) => {
      files.delete(piecesOf(address));
      return records.delete(address);
    }),

  async room() {
    const { quota = Number.MAX_SAFE_INTEGER, usage = 0 } = await navigator.storage.estimate();
    return Math.max(0, quota - usage);
  },
};
