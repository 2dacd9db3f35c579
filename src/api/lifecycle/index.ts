import { CalibrationResolver } from './calibration.resolver';
import { TestImportResolver } from './import.resolver';
import { RebalanceResolver } from './rebalance.resolver';
import { DesignReleaseResolver, ProjectApprovalResolver, ReleaseResolver } from './release.resolver';
import { RevisionResolver } from './revision.resolver';
import { DesignUnitsResolver, TestRecordResolver, TestResultResolver } from './test-record.resolver';

export const resolvers = [
  RebalanceResolver,
  RevisionResolver,
  DesignReleaseResolver,
  ReleaseResolver,
  ProjectApprovalResolver,
  TestRecordResolver,
  TestResultResolver,
  TestImportResolver,
  DesignUnitsResolver,
  CalibrationResolver,
];
