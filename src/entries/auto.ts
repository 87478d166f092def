import '../auto/mountToaster';
