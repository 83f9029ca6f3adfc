/** Where each of Microsoft's clouds serves office.js. GCC High and DoD cannot reach the public address; plain GCC can. */
const OFFICE_JS = {
  public: "https://appsforoffice.microsoft.com/lib/1/hosted/office.js",
  "gcc-high": "https://appsforoffice.gcch.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
  dod: "https://appsforoffice.dod.cdn.office.net/appsforoffice/lib/1/hosted/office.js",
};

module.exports = { OFFICE_JS };
