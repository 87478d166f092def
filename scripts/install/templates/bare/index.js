import { AppRegistry } from 'react-native';
import { App } from './App';
// Written by the check, from the files of src/entries.
import './entries';

AppRegistry.registerComponent('App', () => App);
