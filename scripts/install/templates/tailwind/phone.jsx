// The entry for the phone of the tests, which has none of Expo's native modules.
import './global.css';
import { AppRegistry } from 'react-native';
import { App } from './App';

AppRegistry.registerComponent('App', () => App);
