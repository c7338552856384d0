const LANGUAGES = { py: 'Python', js: 'JavaScript' };

export default {
  name: 'samples',
  functions: {
    // {{ sample("start") }} gives a tab for each language that has samples/start.*
    sample(name) {
      const endings = Object.keys(LANGUAGES).filter((ending) => this.exists(`samples/${name}.${ending}`));
      if (endings.length === 0) this.warn(`there is no sample "${name}"`);
      const block = (ending) => `~~~${ending} tab="${LANGUAGES[ending]}"\n${this.read(`samples/${name}.${ending}`)}~~~`;
      return endings.map(block).join('\n');
    },
  },
};
