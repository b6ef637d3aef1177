import { PageHeader } from '../ui/PageHeader';

export default function CountsPage() {
  return <PageHeader title="Counts" />;
}
