/**
 * A loader that empties Univer's list of hyphenation dictionaries. They are 5 MB, no cell needs them, and the request
 * for one would tell the host which language somebody is typing.
 */
module.exports = (source) => source.replace(/^\t\["[\w-]+"\]: \(\) => import\("[^"]+"\),?$/gm, "");
