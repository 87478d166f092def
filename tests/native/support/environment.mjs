import ReactNativeEnvironment from '@react-native/jest-preset/jest/react-native-env.js';
import * as yoga from 'yoga-layout';

/** Hands Yoga to the tests, since its top-level `await` cannot load inside Jest's sandbox. */
export default class Environment extends ReactNativeEnvironment {
  async setup() {
    await super.setup();
    this.global.yoga = yoga;
  }
}
