/** A loader. Univer can fetch hyphenation patterns for some 80 languages, 5 MB in all, and a grid needs none. */
module.exports = (source) => source.replace(/(\["[\w-]+"\]: )\(\) => import\("[^"]+"\)/g, "$1undefined");
