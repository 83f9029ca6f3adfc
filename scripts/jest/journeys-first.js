// Runs the journeys one after another, so that they share a browser, and leaves the short files to fill the cores at the end.
const { default: Sequencer } = require("@jest/test-sequencer");

const isJourney = (test) => test.context.config.displayName.name === "journeys";

module.exports = class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((one, other) => isJourney(other) - isJourney(one));
  }
};
