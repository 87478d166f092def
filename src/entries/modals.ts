import '../modals/redefineModal';
