// Lets webpack turn a page of the manual into HTML, which the pane shows.
module.exports = async function (markdown) {
  const { marked } = await import("marked");
  return `export default ${JSON.stringify(marked.parse(markdown))};`;
};
