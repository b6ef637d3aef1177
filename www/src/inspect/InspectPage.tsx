import { PageHeader } from '../ui/PageHeader';

export default function InspectPage() {
  return <PageHeader title="Inspect" />;
}
